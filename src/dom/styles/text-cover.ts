import { native } from '../native.js';
import type { Stop } from '../subscriptions.js';
import { isElement, isText, rootOf } from '../tree/nodes.js';
import { adopt } from './sheets.js';
import { createParts } from './text-parts.js';

/** Marks an element whose content is covered. */
const COVERED = 'data-sw-text';
/** Marks our two spans. On the first it holds the author's text, which a copy would else lack. */
const PART = 'data-sw-text-part';
/** Stands for a child element in that text. */
const ELEMENT = '\x1f';
const STYLES = `[${COVERED}]>:not([${PART}]){display:none!important}`;

function wordsOf(node: Node): string {
  if (isText(node)) return node.data;
  const isSpoken =
    isElement(node) && !native(node).matches('[aria-hidden=true],[hidden],script,style');
  if (!isSpoken) return '';
  const children = [...native(node).childNodes];
  // One that is covered itself has all its words in its last child.
  return (native(node).hasAttribute(COVERED) ? children.slice(-1) : children).map(wordsOf).join('');
}

/** Takes our spans out, and gives the text that they hold back to an element that has lost it. */
function dropParts(element: Element, mayHaveLostText: boolean): void {
  const parts = native(element).querySelectorAll(`:scope>[${PART}]`);
  for (const part of parts) native(part).remove();
  const hasText = [...native(element).childNodes].some((node) => isText(node) && node.data);
  if (!mayHaveLostText || hasText) return;
  const runs = native(parts[0])?.getAttribute(PART)!.split(ELEMENT);
  runs?.forEach(
    (run, index) =>
      run && native(element).insertBefore(new Text(run), native(element).children[index] ?? null),
  );
}

/**
 * Shows `text` in an ordinary element. A framework may hold on to the nodes in there, so they stay
 * where they are: text is emptied, elements are hidden, and a copy of their words is read out.
 * `redraw` is called once someone else may have written to `text`.
 */
export function coverContent(element: Element, text: Text, redraw: () => void): Stop {
  const emptied = new Map<Node, string>();
  const words = new Text();
  /** It goes when the author's emptied nodes do: in a trip through HTML, or by `normalize`. */
  const canary = new Text();
  let parts: HTMLElement[] = [];

  function uncover(records: MutationRecord[]): void {
    for (const { target } of records) emptied.delete(target);
    for (const [node, data] of emptied) native(node).nodeValue = data;
    emptied.clear();
  }

  /** A morph may remove our spans, or turn them into the author's. */
  const isIntact = (): boolean =>
    parts.every((part) => native(part).parentNode === element && native(part).hasAttribute(PART)) &&
    text.parentNode === parts[0] &&
    [words, canary].every((node) => node.parentNode === parts[1]);

  function cover(): void {
    if (!isIntact()) {
      // What a morph has written in them may be the author's now.
      for (const node of [text, words]) node.replaceWith(node.cloneNode());
      dropParts(element, true);
      parts = createParts(text, [words, canary]);
    }
    const content = [...native(element).childNodes].filter(
      (node) => !parts.includes(node as HTMLElement),
    );
    words.data = content.map(wordsOf).join('');
    let kept = '';
    for (const node of content) {
      if (isElement(node)) kept += ELEMENT;
      if (!isText(node) || !node.data) continue;
      kept += node.data;
      emptied.set(node, node.data);
      node.data = '';
    }
    parts.forEach((part, index) => native(part).setAttribute(PART, index ? '' : kept));
    // Last, or the parser would add to a node that we have emptied.
    if (native(element).lastChild !== parts[1]) native(element).append(...parts);
    native(element).setAttribute(COVERED, '');
    redraw();
    observer.takeRecords();
  }

  const observer = new MutationObserver((records) => {
    // A frame of this count or of a nested one, unless a morph wrote it.
    if (
      records.every(
        ({ target }) => isText(target) && native(target.parentElement)?.hasAttribute(PART),
      )
    )
      return redraw();
    uncover(records);
    cover();
  });
  observer.observe(element, {
    subtree: true,
    childList: true,
    characterData: true,
    attributeFilter: [COVERED],
  });
  adopt(rootOf(element), STYLES);
  cover();
  return () => {
    uncover(observer.takeRecords());
    observer.disconnect();
    dropParts(element, !isIntact());
    native(element).removeAttribute(COVERED);
  };
}
