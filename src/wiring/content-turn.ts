// Two effects that rewrite one element's content would each undo the other's work, without end.
import { adoptUntilStopped } from '../dom/styles/sheets.js';
import type { HostOf } from '../runtime/host.js';

/** What tells each effect, in turn, that the content is its own. Every copy of Springwire sees the list. */
const QUEUE = /* @__PURE__ */ Symbol.for('springwire.text');

/** Whether the content is this effect's. If not, it warns, and is applied again when its turn comes. */
export function useContent(host: HostOf, loss: string): boolean {
  const queue = ((host.element as { [QUEUE]?: (() => void)[] })[QUEUE] ??= []);
  host.use('content', 0, () => {
    queue.push(host.apply);
    return () => {
      const [first, next] = queue;
      queue.splice(queue.indexOf(host.apply), 1);
      // By then this one has put the content back.
      if (first === host.apply && next) queueMicrotask(() => queue[0] === next && next());
    };
  });
  const isOwn = queue[0] === host.apply;
  if (!isOwn) host.warn(`${loss}, as another effect already shows text in this element.`);
  return isOwn;
}

/** A tag that shows text sits in a line. */
export function useInlineLayout(host: HostOf): void {
  const { shadow } = host.adapter;
  if (shadow) host.use('inline', 0, () => adoptUntilStopped(shadow, ':host{display:inline-block}'));
}
