import { batch } from '../../dom/batch.js';
import { byPosition } from '../../dom/tree/nodes.js';

/** Is called among a batch's reads, with its element's place in the group. */
type Prepare = (index: number, count: number) => void;

const groups = new Map<object, Map<Element, Prepare>>();

/** Gathers those that enter in one turn of the observer, to stagger them together. */
export function enterWith(key: object, element: Element, prepare: Prepare): void {
  if (!groups.has(key)) {
    const group = new Map<Element, Prepare>();
    groups.set(key, group);
    batch.read(() => {
      groups.delete(key);
      const members = [...group.keys()].sort(byPosition);
      members.forEach((each, index) => group.get(each)!(index, group.size));
    });
  }
  groups.get(key)!.set(element, prepare);
}
