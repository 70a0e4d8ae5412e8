// Reads where on screen each piece of an element's text lies.
import { native } from '../../dom/native.js';
import { isElement, isText, languageOf } from '../../dom/tree/nodes.js';
import { isSwapped } from '../../dom/tree/text-swap.js';
import { ATOM, lettersOf, segment, wordsOf, type Unit } from './units.js';

export type By = 'words' | 'lines' | 'letters';

/** The part of a piece that is in one node and on one line. For an atom, the node is an element. */
export interface Fragment extends Unit {
  node: Text | Element;
  rect: DOMRect;
  /** Its characters do not all run one way. */
  isMixed?: boolean;
  /** A line breaks after it, inside its word. */
  isBroken?: boolean;
}

interface Source {
  node: Text | Element;
  start: number;
  end: number;
}

/** Beyond this many letters it takes words, and beyond this many words the whole. */
const MOST = 2000;
const UNDIVIDED =
  'img,svg,math,video,audio,canvas,iframe,object,embed,input,select,textarea,button,progress,meter,hr,ruby';

/** All the text as one string, and the node that each part of it comes from. */
function flatten(element: Element): [text: string, sources: Source[]] {
  const sources: Source[] = [];
  let text = '';
  function add(node: Text | Element, data: string): void {
    sources.push({ node, start: text.length, end: (text += data).length });
  }
  function visit(parent: Element): void {
    for (const node of native(parent).childNodes) {
      if (isText(node) && node.data) add(node, node.data);
      if (!isElement(node)) continue;
      const { display } = getComputedStyle(node);
      if (display === 'none') continue;
      const gap = /^(inline|contents)$/.test(display) && !native(node).matches('br') ? '' : '\n';
      const isAtom = native(node).matches(UNDIVIDED) || native(node).shadowRoot || isSwapped(node);
      if (isAtom) add(node, ATOM);
      else {
        text += gap;
        visit(node);
        text += gap;
      }
    }
  }
  visit(element);
  return [text, sources];
}

let range: Range | undefined;

export function rectsOf(node: Text, start: number, end: number): DOMRect[] {
  range ??= new Range();
  range.setStart(node, start);
  range.setEnd(node, end);
  return [...range.getClientRects()].filter(({ width, height }) => width && height);
}

function union(first: DOMRect, second: DOMRect): DOMRect {
  const [x, y] = [Math.min(first.x, second.x), Math.min(first.y, second.y)];
  return new DOMRect(
    x,
    y,
    Math.max(first.right, second.right) - x,
    Math.max(first.bottom, second.bottom) - y,
  );
}

type SameLine = (first: DOMRect, second: DOMRect) => boolean;

/** Whether the middle of one lies within the other, across the line. */
function lineTest(isVertical: boolean): SameLine {
  const [start, size] = isVertical ? (['x', 'width'] as const) : (['y', 'height'] as const);
  return (first, second) =>
    Math.abs(first[start] + first[size] / 2 - second[start] - second[size] / 2) <
    Math.max(first[size], second[size]) / 2.5;
}

/** A unit within one node, divided where a line breaks inside it. */
function fragmentsOf(node: Text, unit: Unit, isSameLine: SameLine): Fragment[] {
  const rects = rectsOf(node, unit.start, unit.end);
  if (!rects.length) return [];
  if (rects.every((rect) => isSameLine(rect, rects[0])))
    return [{ ...unit, node, rect: rects.reduce(union), isMixed: rects.length > 1 }];
  const fragments: Fragment[] = [];
  for (const { start, end } of segment(node.data, unit, 'grapheme')) {
    // The first letter after a break also has the box of the hyphen before it.
    const rect = rectsOf(node, start, end).at(-1);
    const last = fragments.at(-1);
    if (last && (!rect || isSameLine(last.rect, rect))) {
      Object.assign(last, { end, rect: rect ? union(last.rect, rect) : last.rect });
    } else if (rect) {
      if (last) last.isBroken = true;
      fragments.push({ node, start, end, index: unit.index, rect });
    }
  }
  return fragments;
}

/** Numbers the fragments by line, and joins those that can be one piece. */
function byLine(fragments: Fragment[], isSameLine: SameLine): Fragment[] {
  const runs: Fragment[][] = [];
  let line: DOMRect | undefined;
  let index = -1;
  for (const fragment of fragments) {
    const { node, rect } = fragment;
    const isNewLine = !line || (isText(node) && !isSameLine(line, rect));
    if (isNewLine) [line, index] = [rect, index + 1];
    const run = runs.at(-1);
    if (!isNewLine && isText(node) && run?.[0].node === node) run.push({ ...fragment, index });
    else runs.push([{ ...fragment, index }]);
  }
  return runs.flatMap((run) => {
    const [{ node, start }, { end, isBroken }] = [run[0], run.at(-1)!];
    const rects = run.length > 1 ? rectsOf(node as Text, start, end) : [];
    // Several boxes mean mixed directions, which only word by word keep their order.
    const isOneBox = rects.length === 1 && !isBroken;
    return isOneBox ? { ...run[0], end, rect: rects[0] } : run;
  });
}

/** No piece could take its place or its look. */
function hasDropCap(block: Element): boolean {
  const style = getComputedStyle(block, '::first-letter');
  return (
    /left|right|inline/.test(style.float) || /\d/.test(style.getPropertyValue('initial-letter'))
  );
}

/** Gives nothing for text that cannot be divided, or is too long for it. */
export function measureFragments(element: Element, by: By): Fragment[] | undefined {
  if ([element, ...native(element).querySelectorAll('p')].some(hasDropCap)) return;
  const [text, sources] = flatten(element);
  const words = wordsOf(text, MOST, () => languageOf(element));
  const fits = (units: Unit[]): boolean => (units.at(-1)?.index ?? 0) < MOST;
  if (!fits(words)) return;
  const letters = by === 'letters' ? lettersOf(text, words, MOST) : words;
  const isSameLine = lineTest(!getComputedStyle(element).writingMode.startsWith('horizontal'));
  const fragments: Fragment[] = [];
  let first = 0;
  for (const { start, end, index } of fits(letters) ? letters : words) {
    while (sources[first].end <= start) first++;
    for (let each = first; sources[each]?.start < end; each++) {
      const { node, start: offset, end: limit } = sources[each];
      const unit = {
        start: Math.max(start - offset, 0),
        end: Math.min(end, limit) - offset,
        index,
      };
      if (isText(node)) fragments.push(...fragmentsOf(node, unit, isSameLine));
      else fragments.push({ ...unit, node, rect: native(node).getBoundingClientRect() });
    }
  }
  // A live range would keep its node alive, and be updated at each change of the page.
  range?.selectNodeContents(new DocumentFragment());
  return by === 'lines' ? byLine(fragments, isSameLine) : fragments;
}

export const countOf = (fragments: { index: number }[] | undefined): number =>
  (fragments?.at(-1)?.index ?? 0) + 1;
