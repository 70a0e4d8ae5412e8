import { SWITCH } from '../../dom/tree/marks.js';
import { isElement, matchesWithin } from '../../dom/tree/nodes.js';

/** From this many changes at once, one search of the page is quicker than one in each. */
const MANY = 50;

/**
 * Reports the elements that match one of the selectors as they come, and those with one of the
 * attributes also as it changes.
 * Gives the function that reports at once those that are waiting.
 */
export function watchMarkup(
  selectors: string[],
  attributes: string[],
  onFound: (elements: Element[], isFirst?: boolean) => void,
): () => void {
  const selector = `${selectors},[${attributes.join('],[')}]`;
  const within = (node: ParentNode): Element[] => matchesWithin(node, selector);

  function onChanges(records: MutationRecord[]): void {
    const nodes = records
      .flatMap(({ target, attributeName, addedNodes }) =>
        attributeName ? target : [...addedNodes],
      )
      .filter(isElement);
    if (nodes.length) onFound(nodes.length > MANY ? within(document) : nodes.flatMap(within));
  }

  const observer = new MutationObserver(onChanges);
  const attributeFilter = [...attributes, SWITCH];
  observer.observe(document, { subtree: true, childList: true, attributeFilter });
  onFound(within(document), true);
  return () => onChanges(observer.takeRecords());
}
