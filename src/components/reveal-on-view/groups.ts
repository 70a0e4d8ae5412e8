import { batch } from '../../dom/batch.js';
import { byPosition } from '../../dom/tree/nodes.js';

/** Reads what an entrance needs, given its place in its group, and gives the function to start it. */
type Prepare = (index: number, count: number) => () => void;

const groups = new Map<object, Map<Element, Prepare>>();

/** Gathers those that enter in one turn of the observer, to stagger them together. */
export function enterWith(key: object, element: Element, prepare: Prepare): void {
  if (!groups.has(key)) {
    const group = new Map<Element, Prepare>();
    groups.set(key, group);
    batch(() => {
      groups.delete(key);
      const starts = [...group.keys()]
        .sort(byPosition)
        .map((each, index) => group.get(each)!(index, group.size));
      return () => starts.forEach((start) => start());
    });
  }
  groups.get(key)!.set(element, prepare);
}
