import { native } from '../native.js';

export type Root = Document | ShadowRoot;

export const isShadowRoot = (node: Node): node is ShadowRoot =>
  native(node).nodeType === 11 && 'host' in node;

export function rootOf(node: Node): Root {
  const root = native(node).getRootNode();
  return isShadowRoot(root) ? root : (native(node).ownerDocument ?? (node as Document));
}

export const windowOf = (node: Node): Window & typeof globalThis =>
  native(native(node).ownerDocument ?? (node as Document)).defaultView ?? window;

/** Not `instanceof`, which fails for the nodes of an iframe. */
export const isElement = (value: unknown): value is HTMLElement =>
  native(value as Node | undefined)?.nodeType === 1;

export const isText = (node: Node): node is Text => native(node).nodeType === 3;

/** The nearest `lang`, if it is a language. */
export function languageOf(element: Element): string | undefined {
  const lang = findUp(element, (each) => native(each).lang)?.replace('_', '-');
  try {
    return lang && Intl.getCanonicalLocales(lang)[0];
  } catch {
    return undefined;
  }
}

/** The parent as rendered: through slots, and out of shadow roots. */
export function parentOf(element: Element): HTMLElement | undefined {
  const parent = native(element).assignedSlot ?? native(element).parentElement;
  if (parent) return parent;
  const root = native(element).parentNode;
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

/** `:focus-within` sees through closed slots, but lapses while the visitor is in another window. */
export const holdsFocus = (element: Element): boolean =>
  native(element).matches(':focus-within') ||
  rootsOf(element).some((root) =>
    findUp(native(root).activeElement ?? undefined, (each) => each === element),
  );

/** Whether the page that holds this one, or one around that, is from another origin. */
export function isInForeignFrame(node: Node): boolean {
  const view = windowOf(node);
  return view.frameElement ? isInForeignFrame(view.frameElement) : view !== view.top;
}

export const childrenOf = (element: Element): HTMLElement[] =>
  [...native(element).children] as HTMLElement[];

/** The elements that match, from a node and all inside it. */
export const matchesWithin = (node: ParentNode, selector: string): HTMLElement[] => [
  ...(isElement(node) && native(node).matches(selector) ? [node] : []),
  ...native(node).querySelectorAll<HTMLElement>(selector),
];

/** The same for many nodes. The parser reports each by itself, so only the outermost are searched. */
export const matchesAmong = (nodes: Set<Node | null>, selector: string): HTMLElement[] =>
  [...nodes].flatMap((node) =>
    isElement(node) && !nodes.has(native(node).parentNode) ? matchesWithin(node, selector) : [],
  );

/** `Node.DOCUMENT_POSITION_FOLLOWING` */
const FOLLOWING = 4;

/** Compares for a sort in document order. */
export const byPosition = (first: Node, second: Node): number =>
  native(first).compareDocumentPosition(second) & FOLLOWING ? -1 : 1;

/** False for what editors leave behind, such as `<br>` and `<p>&nbsp;</p>`, and for metadata. */
export function isContent(element: Element): boolean {
  if (native(element).matches('br,script,style,template,link,[data-leaving]')) return false;
  return (
    !native(element).matches('p') ||
    !!native(element).textContent.trim() ||
    !!native(element).querySelector(':not(br)')
  );
}

/** As a message shows an element. */
export function nameOf(element: Element): string {
  const { localName, id, classList } = native(element);
  return `<${localName}${id ? ` id="${id}"` : classList[0] ? ` class="${classList[0]}"` : ''}>`;
}
