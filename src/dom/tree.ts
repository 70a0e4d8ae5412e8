export type Root = Document | ShadowRoot;

const isShadowRoot = (node: Node): node is ShadowRoot => node.nodeType === 11 && 'host' in node;

export function rootOf(node: Node): Root {
  const root = node.getRootNode();
  return isShadowRoot(root) ? root : (node.ownerDocument ?? (node as Document));
}

export const windowOf = (node: Node): Window & typeof globalThis =>
  (node.ownerDocument ?? (node as Document)).defaultView ?? window;

/** Not `instanceof`, which fails for the nodes of an iframe. */
export const isElement = (value: unknown): value is HTMLElement =>
  (value as Node | undefined)?.nodeType === 1;

/** The parent as rendered: through slots, and out of shadow roots. */
export function parentOf(element: Element): HTMLElement | undefined {
  const parent = element.assignedSlot ?? element.parentElement;
  if (parent) return parent;
  const root = element.parentNode;
  return root && isShadowRoot(root) ? (root.host as HTMLElement) : undefined;
}

/** The first answer that `ask` gives, from `start` up through its ancestors. */
export function findUp<T>(
  start: Element | undefined,
  ask: (element: HTMLElement) => T | false | null | undefined,
): T | undefined {
  for (let element = start; element; element = parentOf(element)) {
    const answer = ask(element as HTMLElement);
    if (answer) return answer;
  }
}

/** The element's own root, and each one around it. */
export function rootsOf(element: Element): Root[] {
  const root = rootOf(element);
  return isShadowRoot(root) ? [root, ...rootsOf(root.host)] : [root];
}

/** Whether the page that holds this one, or one around that, is from another origin. */
export function isInForeignFrame(node: Node): boolean {
  const view = windowOf(node);
  return view.frameElement ? isInForeignFrame(view.frameElement) : view !== view.top;
}

export const childrenOf = (element: Element): HTMLElement[] =>
  [...element.children] as HTMLElement[];

/** Compares for a sort in document order. */
export const byPosition = (first: Node, second: Node): number =>
  first.compareDocumentPosition(second) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;

/** False for what editors leave behind, such as `<br>` and `<p>&nbsp;</p>`, and for metadata. */
export function isContent(element: Element): boolean {
  if (element.matches('br,script,style,template,link,[data-leaving]')) return false;
  return (
    !element.matches('p') || !!element.textContent.trim() || !!element.querySelector(':not(br)')
  );
}
