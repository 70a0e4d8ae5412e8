// The page's own dialogs and menus, which the panel must work beside.
import { native } from '../dom/native.js';
import { findUp } from '../dom/tree/nodes.js';

const MODAL = 'dialog:modal';
const CLOSED_BY_ESCAPE = `${MODAL}, dialog[open]:is([closedby=any], [closedby=closerequest]), [aria-modal=true], :popover-open:not([popover=manual])`;
/** A cookie banner may be one of these, so they count only while they have the focus. */
const CLOSED_FROM_INSIDE = `${CLOSED_BY_ESCAPE}, dialog, [role=dialog], [role=alertdialog], [aria-haspopup][aria-expanded=true], [role=combobox][aria-expanded=true]`;

function focusedIn(root: Document | ShadowRoot): Element | undefined {
  const focused = native(root).activeElement ?? undefined;
  const inner = native(focused)?.shadowRoot;
  return (inner && focusedIn(inner)) ?? focused;
}

const around = (element: Element | undefined, selector: string): Element | undefined =>
  findUp(element, (each) => native(each).matches(selector) && each);

/** All that is outside this dialog is inert. The browser does not list its top layer, but the focus tells. */
export const topModal = (panel: Element): Element | undefined =>
  around(focusedIn(document), MODAL) ??
  around(panel, MODAL) ??
  [...native(document).querySelectorAll(MODAL)].at(-1);

const isShown = (element: Element): boolean =>
  native(element).getClientRects().length > 0 && getComputedStyle(element).visibility === 'visible';

export const pageNeedsEscape = (): boolean =>
  !!around(focusedIn(document), CLOSED_FROM_INSIDE) ||
  [...native(document).querySelectorAll(CLOSED_BY_ESCAPE)].some(isShown);
