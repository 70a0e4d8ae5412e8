import { SWITCH } from '../../dom/tree/marks.js';
import { matchesAmong, matchesWithin } from '../../dom/tree/nodes.js';
import { joinWatcher } from '../../dom/tree/page-watcher.js';

/** Reports the elements that match as they come, and those with one of the attributes as it changes. */
export function watchMarkup(
  selectors: string[],
  attributes: string[],
  onFound: (elements: Element[], isFirst?: boolean) => void,
): void {
  const selector = `${selectors},[${attributes.join('],[')}]`;
  const watched = [...attributes, SWITCH];
  joinWatcher(document, watched, (records) => {
    const nodes = records.flatMap(({ target, attributeName, addedNodes }) =>
      attributeName ? (watched.includes(attributeName) ? target : []) : [...addedNodes],
    );
    onFound(matchesAmong(new Set(nodes), selector));
  });
  onFound(matchesWithin(document, selector), true);
}
