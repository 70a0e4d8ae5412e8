import { attempt, cancelFrame, frame, isInFrame } from '../../frame/loop.js';
import { features, isAwaited } from '../feature-registry.js';
import type { Axis } from '../layout/axes.js';
import { watchSize } from '../layout/resizes.js';
import { native, pageOf } from '../native.js';
import { watchSheets } from '../styles/restyles.js';
import { CAPTURE, listen, stopAll, type Stop } from '../subscriptions.js';
import { watchBroadcasts } from '../tree/broadcast.js';
import { isElement, parentOf, rootOf, windowOf } from '../tree/nodes.js';
import { watchStructure } from '../tree/structure.js';
import { ScrollSource, type Span } from './source.js';
import { surveyPage, type Survey } from './survey.js';

export interface Tracked {
  element: Element;
  axis: Axis;
  /** By default the nearest ancestor that scrolls, else the page. */
  scroller?: Element;
  /** It is one of many that start as they come near, and must not have all measured again. */
  joinsCrowd?: boolean;
  /** Takes its own offsets out before anything is measured. */
  release?(): void;
  /** Layout has changed in this frame, and it will be measured only in the next. */
  onShift?(): void;
  /** Only reads. The span is updated once everything is measured, and then as it scrolls. */
  measure(source: ScrollSource): Span;
}

const tracked = new Map<Tracked, Span | undefined>();
let sources: ScrollSource[] = [];
/** All whose change may move something tracked, and how to stop watching each. */
const watched = new Map<Node, Stop>();
let passedOver = new Set<Element>();
let isStale = false;
/** Those that have joined a crowd, and are yet to be measured. */
const newcomers = new Set<Tracked>();

export function remeasure(): void {
  isStale = true;
  measureSoon();
}

function measureSoon(): void {
  // What starts during a frame's reads, for having come near, must be in its place in that frame.
  frame[isInFrame() ? 'update' : 'read'](measureIfStale);
}

/** A box that was passed over proves to be a scroller by scrolling. */
function onAnyScroll({ target }: Event): void {
  if (passedOver.delete(target as Element)) remeasure();
}

function watchLayout(nodes: Set<Node>): void {
  // Within a frame, the size that the browser first reports is the one that was just measured.
  const isCurrent = isInFrame();
  function onResize(isFirst: boolean): void {
    if (isFirst && isCurrent) return;
    if (!isStale) for (const item of tracked.keys()) item.onShift?.();
    remeasure();
  }
  for (const node of nodes) {
    if (watched.has(node)) continue;
    const onChange = (): void => remeasure();
    watched.set(
      node,
      isElement(node)
        ? watchSize(node, onResize)
        : stopAll(
            watchStructure(node as Document, onChange),
            watchSheets(node as Document, onChange),
            watchBroadcasts(document, onChange),
            listen(windowOf(node), 'resize', onChange),
            listen(node, 'scroll', onAnyScroll, CAPTURE),
          ),
    );
  }
}

/** The browser's new scroll position means nothing in the old layout, so this cannot wait. */
function measureNow(): void {
  remeasure();
  measureIfStale();
}

/** Adds the newcomers to the page's source, and tells whether that was all it took. */
function measureNewcomers(): boolean {
  const items = [...newcomers];
  const survey = surveyPage();
  const page = sources.find(({ isPlainPage }) => isPlainPage);
  if (!page || !items.every((item) => survey.scrollerOf(item) === page.scroller)) return false;
  if (![...survey.candidates].every((box) => passedOver.has(box))) return false;
  const layout = new Set<Node>();
  for (const item of items) measureItem(item, page, layout, watched);
  for (const box of survey.clipped) passedOver.add(box);
  watchLayout(layout);
  for (const item of items) attempt(tracked.get(item)?.update, undefined);
  return true;
}

/** An item with odd geometry holds still until the feature for that has come. */
function beginSurvey(items: Tracked[]): Survey {
  const plain = surveyPage();
  const isPlain = sources.every(({ isPage }) => isPage) && items.every(plain.scrollerOf);
  if (isPlain) return plain;
  isAwaited('scrollGeometry');
  return features.scrollGeometry?.survey(items, sources) ?? plain;
}

/** Also adds to `layout` all that can move the item, as far as what is `known` already. */
function measureItem(
  item: Tracked,
  source: ScrollSource,
  layout: Set<Node>,
  known?: Map<Node, Stop>,
): void {
  const span = item.measure(source);
  source.add(span);
  tracked.set(item, span);
  layout.add(rootOf(item.element));
  // Whatever comes before it can push it along, also within a box whose size stays the same.
  let box: Element | undefined = item.element;
  for (
    ;
    box && !layout.has(box) && !known?.has(box);
    box = native(box).previousElementSibling ?? parentOf(box)
  )
    layout.add(box);
}

/** Measures everything in one batch: offsets out, all reads, then all writes. */
export function measureIfStale(): void {
  if (!isStale && newcomers.size) isStale = !measureNewcomers();
  newcomers.clear();
  if (!isStale) return;
  isStale = false;
  cancelFrame(measureIfStale);
  const items = [...tracked.keys()];
  for (const item of items) item.release?.();
  const survey = beginSurvey(items);
  const previous = sources;
  const layout = new Set<Node>();
  const containers = survey.candidates;
  sources = [];
  for (const item of items) {
    const { element, axis } = item;
    const scroller = survey.scrollerOf(item);
    tracked.set(item, undefined);
    layout.add(rootOf(element));
    if (!scroller) continue;
    const matches = (source: ScrollSource): boolean =>
      source.scroller === scroller && source.axis === axis;
    let source = sources.find(matches);
    if (!source) {
      source = previous.find(matches) ?? new ScrollSource(scroller, axis, measureNow);
      source.measure(survey.layoutOf(source));
      sources.push(source);
      containers.add((source.isPage && pageOf(element).body) || scroller);
    }
    measureItem(item, source, layout);
  }
  survey.end?.();
  for (const container of containers) {
    for (const box of [container, ...native(container).children]) layout.add(box);
  }

  for (const source of previous) if (!sources.includes(source)) source.stop();
  passedOver = new Set([...containers, ...survey.clipped]);
  for (const { scroller } of sources) passedOver.delete(scroller);
  for (const [node, stop] of watched) if (!layout.has(node) && watched.delete(node)) stop();
  watchLayout(layout);
  for (const span of tracked.values()) attempt(span?.update, undefined);
}

/** Keeps something measured as layout changes, and updated as it scrolls. */
export function trackScroll(item: Tracked): Stop {
  tracked.set(item, undefined);
  if (item.joinsCrowd && !item.scroller) newcomers.add(item);
  else isStale = true;
  measureSoon();
  return () => {
    // Its source keeps the span until the next measurement.
    const span = tracked.get(item);
    if (span) span.from = Infinity;
    tracked.delete(item);
    remeasure();
    if (!tracked.size) measureIfStale();
  };
}
