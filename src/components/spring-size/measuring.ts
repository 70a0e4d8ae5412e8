import { batch } from '../../dom/batch.js';
import { attempt } from '../../frame/loop.js';
import { ScrollMemory } from './scroll-memory.js';

/** A box that is measured together with all the others, a step at a time. */
export interface Measured {
  element: Element;
  /** Keeps the size that it was last seen at. */
  hold(): void;
  /** Takes the size that its content asks for. */
  letGo(): void;
  /** Only reads, and gives the function that sets off for what it has read. */
  measure(): () => void;
}

export const waiting = new Set<Measured>();

/** However many boxes wait, the page is laid out three times at most. */
function measureAll(): void {
  const boxes = [...waiting];
  waiting.clear();
  for (const box of boxes) box.hold();
  const scrolling = new ScrollMemory(boxes.map(({ element }) => element));
  for (const box of boxes) box.letGo();
  const starts = boxes.map((box) => box.measure());
  scrolling.recall();
  for (const start of starts) attempt(start, undefined);
  scrolling.restore();
}

export function measureSoon(box: Measured): void {
  waiting.add(box);
  batch.write(measureAll);
}
