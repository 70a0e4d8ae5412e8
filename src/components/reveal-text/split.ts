// Lays pieces over an element's text, which stays in the flow, unseen, to be read, found and copied.
import { isMoved, override, UNMOVED } from '../../dom/layout/boxes.js';
import { zoomOf } from '../../dom/layout/geometry.js';
import type { Steps } from '../../dom/lockstep.js';
import { native } from '../../dom/native.js';
import { adopt } from '../../dom/styles/sheets.js';
import { gradientOf, gradientStyles } from '../../dom/styles/text-gradient.js';
import { stopAll } from '../../dom/subscriptions.js';
import { createUnspoken, createDrawn } from '../../dom/tree/drawn-text.js';
import { findUp, isText, rootOf } from '../../dom/tree/nodes.js';
import { createInline, type TextSwap } from '../../dom/tree/text-swap.js';
import type { Stop } from '../../values/signal.js';
import { decorationOf } from './decoration.js';
import { countOf, measureFragments, rectsOf, type By, type Fragment } from './fragments.js';

export interface Piece {
  element: Element;
  index: number;
}

/** CSS draws a piece's text, so that scripts read it only once. A space makes it a word's start. */
const STYLES =
  '[data-sw-pieces]{position:absolute;top:0;left:0;user-select:none;-webkit-user-select:none;text-indent:0}' +
  '[data-sw-pieces]>*{position:absolute;white-space:pre;text-align:left}' +
  "[data-sw-capital]::before{content:' ';font-size:0;letter-spacing:0;word-spacing:0}" +
  '[data-sw-pieces]>::after{content:attr(data-piece)!important}';

/** Asked directly, a piece still tells its text. */
const PIECE_TEXT: PropertyDescriptor = {
  get(this: Element) {
    return native(this).getAttribute('data-piece');
  },
};

/** The element and those around it that are turned, scaled or shifted. */
function movedAround(element: Element): Element[] {
  const moved: Element[] = [];
  findUp(element, (box) => void (isMoved(box) && moved.push(box)));
  return moved;
}

const unmove = (boxes: Element[]): Stop => stopAll(...boxes.map((box) => override(box, UNMOVED)));

/** How many places the pieces of an element's unsplit text would have. */
export function countPieces(element: Element, by: By): number {
  const restore = unmove(movedAround(element));
  const count = countOf(measureFragments(element, by));
  restore();
  return count;
}

/** Widens fragments over the spaces beside them, so that an underline has no gaps. */
function coverSpaces(node: Text, fragments: Fragment[]): void {
  fragments.forEach((fragment, place) => {
    const start = place || node.data.slice(0, fragment.start).trim() ? fragment.start : 0;
    const end = fragments[place + 1]?.start ?? node.length;
    const rects = rectsOf(node, start, end);
    if (rects.length === 1) Object.assign(fragment, { start, end, rect: rects[0] });
  });
}

function startsMidWord(node: Text): boolean {
  const parent = native(node).parentElement!;
  const isInline = getComputedStyle(parent).display === 'inline';
  const before = node.previousSibling ?? (isInline ? native(parent).previousSibling : null);
  return /[\p{L}\d]$/u.test(native(before)?.textContent ?? '');
}

/** Reads what the pieces of one text node need, and gives the function that makes them. */
function planPieces(
  node: Text,
  fragments: Fragment[],
  count: number,
): (origin: DOMRect) => HTMLElement[] {
  const parent = native(node).parentElement!;
  const { whiteSpace, textTransform, textAlign, writingMode, hyphens } = getComputedStyle(parent);
  const zoom = native(parent).currentCSSZoom ? zoomOf(parent) : 1;
  const decoration = decorationOf(parent);
  const painter = gradientOf(parent);
  const gradientAt = painter && gradientStyles(painter, zoom);
  const isVertical = !writingMode.startsWith('horizontal');
  const { data } = node;
  const capitalises = textTransform === 'capitalize';
  const collapses = /^(normal|nowrap|pre-line)$/.test(whiteSpace);
  const isMidWord = capitalises && startsMidWord(node);
  if (decoration) coverSpaces(node, fragments);

  function createPiece(
    { start, end, index, rect, isMixed, isBroken }: Fragment,
    origin: DOMRect,
  ): HTMLElement {
    const piece = createInline();
    const text = data.slice(start, end);
    const [width, height] = [rect.width / zoom, rect.height / zoom];
    const continuesWord = capitalises && (start ? /[\p{L}\d'’]/u.test(data[start - 1]) : isMidWord);
    const styles: Record<string, string | false> = {
      left: `${(rect.x - origin.x) / zoom}px`,
      top: `${(rect.y - origin.y) / zoom}px`,
      'line-height': `${isVertical ? width : height}px`,
      '--index': `${index}`,
      '--count': `${count}`,
      'unicode-bidi': !isMixed && 'plaintext',
      'text-transform': continuesWord && 'none',
      ...(textAlign === 'justify' &&
        /\S\s+\S/.test(text) && {
          'inline-size': `${isVertical ? height : width}px`,
          'white-space': 'nowrap',
          'text-align-last': 'justify',
        }),
      ...decoration,
      ...gradientAt?.(rect),
    };
    let css = '';
    for (const name in styles) if (styles[name]) css += `${name}:${styles[name]};`;
    native(piece).style.cssText = css;
    if (capitalises && !continuesWord) native(piece).setAttribute('data-sw-capital', '');
    const isHyphenated = text.endsWith('\u00ad') || (hyphens === 'auto' && /\p{L}$/u.test(text));
    const shown = collapses ? text.replace(/[ \t\n\r]+/g, ' ') : text;
    native(piece).setAttribute('data-piece', isBroken && isHyphenated ? `${shown}-` : shown);
    return Object.defineProperty(piece, 'textContent', PIECE_TEXT);
  }

  return (origin) => fragments.map((fragment) => createPiece(fragment, origin));
}

/** Chromium loses track of where words start once text is in boxes of ours, so it is told. */
const needsCapitals = (parent: Element): boolean =>
  getComputedStyle(parent).textTransform === 'capitalize' && CSS.supports('app-region', 'drag');

function capitaliseFirst(text: Text): void {
  const [letter] = /^\p{L}\p{M}*/u.exec(text.data) ?? [];
  if (!letter) return;
  const capital = createInline();
  native(capital).style.textTransform = 'uppercase';
  native(capital).append(letter);
  text.data = text.data.slice(letter.length);
  text.before(capital);
}

/** Gives the box that the pieces go in. */
function standIn(swap: TextSwap, node: Text, isGradient: boolean, isCapital: boolean): HTMLElement {
  const { data } = node;
  const [wrapper, copy] = swap.swap(node);
  const holder = createInline();
  native(wrapper).style.position = 'relative';
  native(copy).style.opacity = '0';
  let inFlow = native(copy).firstChild as Text;
  if (isGradient) {
    // Chromium paints a gradient through transparent text, so one copy is read and another takes the room.
    const room = createDrawn(createUnspoken((inFlow = new Text(data))));
    native(room).style.visibility = 'hidden';
    native(copy).style.cssText = 'position:absolute;font-size:0';
    native(wrapper).append(room);
  }
  if (isCapital) capitaliseFirst(inFlow);
  for (const name of ['data-sw-pieces', 'inert']) native(holder).setAttribute(name, '');
  native(holder).setAttribute('aria-hidden', 'true');
  return native(wrapper).appendChild(holder);
}

/** Splits the text, which must be unsplit. Gives nothing, and does nothing, if it cannot be divided. */
export function* split(element: Element, by: By, swap: TextSwap): Steps<Piece[] | undefined> {
  const moved = movedAround(element);
  yield;
  const restore = unmove(moved);
  adopt(rootOf(element), STYLES);
  yield;
  try {
    return yield* layPieces(element, by, swap);
  } finally {
    restore();
  }
}

function* layPieces(element: Element, by: By, swap: TextSwap): Steps<Piece[] | undefined> {
  const fragments = measureFragments(element, by);
  if (!fragments) return;
  const count = countOf(fragments);
  const pieces: Piece[] = [];
  const byNode = new Map<Text, Fragment[]>();
  for (const fragment of fragments) {
    const { node, index } = fragment;
    if (!isText(node)) pieces.push({ element: node, index });
    else if (byNode.has(node)) byNode.get(node)!.push(fragment);
    else byNode.set(node, [fragment]);
  }
  const nodes = [...byNode].map(([node, own]) => ({
    node,
    own,
    startsWord: needsCapitals(native(node).parentElement!) && !startsMidWord(node),
    make: planPieces(node, own, count),
    isGradient: !!gradientOf(native(node).parentElement!),
  }));
  yield;
  const holders = nodes.map(({ node, isGradient, startsWord }) =>
    standIn(swap, node, isGradient, startsWord),
  );
  yield;
  const origins = holders.map((holder) => native(holder).getBoundingClientRect());
  yield;
  nodes.forEach(({ make, own }, place) => {
    const made = make(origins[place]);
    native(holders[place]).append(...made);
    pieces.push(...made.map((piece, each) => ({ element: piece, index: own[each].index })));
  });
  return pieces.sort((first, second) => first.index - second.index);
}
