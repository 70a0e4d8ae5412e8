// Links to places in this page.
import { native } from '../../dom/native.js';
import { listen, stopAll, type Stop } from '../../dom/subscriptions.js';
import { isElement, windowOf } from '../../dom/tree/nodes.js';

export const LINKS = 'a[href*="#"],area[href*="#"]';

/** Whether a fragment, which may be percent-encoded, is the element's id. */
export function isAnchorOf(element: Element, fragment: string | undefined): boolean {
  const { id } = native(element);
  try {
    return !!fragment && (fragment === id || decodeURIComponent(fragment) === id);
  } catch {
    return false;
  }
}

/** Nothing, for a link to another page. */
export function fragmentOf(link: Element): string | undefined {
  const written = native(link).getAttribute('href')!;
  if (written.startsWith('#')) return written.slice(1);
  const { href, hash } = native(link as HTMLAnchorElement);
  const [page] = windowOf(link).location.href.split('#');
  return href === page + hash ? hash.slice(1) : undefined;
}

/** Hears of the address's fragment, and of each later one. A script may have cancelled the jump to it. */
export function watchAnchors(
  element: Element,
  onAnchor: (fragment: string, isCancelled?: boolean) => void,
): Stop {
  const view = windowOf(element);
  const onAddress = (): void => onAnchor(view.location.hash.slice(1));

  // A link to the address that the page already has changes no hash.
  function onClick(event: MouseEvent): void {
    const link = event
      .composedPath()
      .find((node) => isElement(node) && native(node).matches(LINKS));
    const opensElsewhere = event.ctrlKey || event.metaKey || event.shiftKey;
    const fragment = link && !opensElsewhere && fragmentOf(link as Element);
    if (fragment) onAnchor(fragment, event.defaultPrevented);
  }

  onAddress();
  return stopAll(listen(view, 'hashchange', onAddress), listen(view, 'click', onClick));
}
