import { SWITCH } from '../../dom/tree/marks.js';
import { matchesWithin, matchesAmong } from '../../dom/tree/nodes.js';
import { joinWatcher } from '../../dom/tree/page-watcher.js';

/** Finds what matches among the elements that are new. */
export type Search = (selector: string) => Element[];

/** Reports the page as it is, then elements as they come, and those on which one of the attributes changes. */
export function watchMarkup(
  attributes: string[],
  onNew: (search: Search, isFirst?: boolean) => void,
): void {
  const watched = [...attributes, SWITCH];
  joinWatcher(document, watched, (records) => {
    const nodes = records.flatMap(({ target, attributeName, addedNodes }) =>
      attributeName ? (watched.includes(attributeName) ? target : []) : [...addedNodes],
    );
    onNew((selector) => matchesAmong(new Set(nodes), selector));
  });
  onNew((selector) => matchesWithin(document, selector), true);
}
