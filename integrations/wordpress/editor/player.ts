// player.js: plays effects on a copy that lies over a block. The editor saves what it finds in a
// block's own elements, so those are never touched. Nor is the rest of the canvas scanned.
import { isReduced } from '../../../src/dom/tree/surroundings.js';
import { scan } from '../../../src/embed/scan.js';
import { PARALLAX, REVEAL } from './tags.js';
import { followsScrolling, type Options } from './settings.js';

const INNER_BLOCKS = '.block-editor-block-list__layout';
/** As in the plugin's blocks.php: these blocks stagger a list that is inside them. */
const HOLDERS: Record<string, string | undefined> = {
  'core/navigation': '.wp-block-navigation__container',
  'core/query': '.wp-block-post-template',
};
const PICTURE_CLASS = 'wp-block-cover__image-background';
/** The preview is over when nothing has moved for this many ms. */
const STILLNESS = 400;

function layCopyOver(block: HTMLElement): HTMLElement {
  const copy = block.cloneNode(true) as HTMLElement;
  for (const element of [copy, ...copy.querySelectorAll('[id], [contenteditable]')]) {
    if (element.id.startsWith('block-')) element.removeAttribute('id');
    element.removeAttribute('contenteditable');
  }
  for (const tool of copy.querySelectorAll('.block-list-appender')) tool.remove();
  copy.classList.remove('is-selected');
  copy.inert = true;
  copy.dataset.springwirePreview = '';

  const set = (styles: Record<string, string>): void =>
    Object.entries(styles).forEach(([name, value]) =>
      copy.style.setProperty(name, value, 'important'),
    );
  const { width, height } = getComputedStyle(block);
  set({ position: 'absolute', left: '0', top: '0', margin: '0', 'max-width': 'none' });
  set({ width, height });
  block.after(copy);
  const [goal, place] = [block, copy].map((each) => each.getBoundingClientRect());
  set({ left: `${goal.left - place.left}px`, top: `${goal.top - place.top}px` });
  return copy;
}

/** The element whose children come one by one. */
function holderIn(copy: HTMLElement): Element {
  const holder = HOLDERS[copy.dataset.type!];
  const found = holder ? copy.querySelector(holder) : null;
  return found ?? (copy.matches(INNER_BLOCKS) ? copy : (copy.querySelector(INNER_BLOCKS) ?? copy));
}

const isFramedImage = (copy: HTMLElement, options: Options): boolean =>
  copy.dataset.type === 'core/image' && options.cover === true;

function framePicture(copy: HTMLElement): HTMLElement | null {
  const isCover = copy.matches('.wp-block-cover');
  const picture = copy.querySelector(isCover ? `:scope > :is(.${PICTURE_CLASS}, video)` : 'img');
  if (!picture) return null;
  const frame = document.createElement('div');
  const { width, height, borderRadius } = getComputedStyle(picture);
  if (isCover) frame.className = PICTURE_CLASS;
  else Object.assign(frame.style, { display: 'inline-block', verticalAlign: 'bottom', width, height, borderRadius });
  frame.dataset.swFrame = '';
  picture.replaceWith(frame);
  frame.append(picture);
  return frame;
}

/** Puts an effect where the plugin's PHP puts it on the published page. */
function addEffect(copy: HTMLElement, tag: string, options: Options): void {
  // The server has already put it into the markup of a dynamic block.
  copy.querySelector(`[data-${tag}]`)?.removeAttribute(`data-${tag}`);
  // The block is in view already, so it would else be over before it began.
  if (options.scrub) options = { ...options, once: false };
  let element: Element | null = copy;
  if (tag === REVEAL && (options.stagger ?? false) !== false) element = holderIn(copy);
  else if (tag === PARALLAX && (copy.matches('.wp-block-cover') || isFramedImage(copy, options))) {
    element = framePicture(copy);
    options = { ...options, cover: true };
  }
  element?.setAttribute(`data-${tag}`, JSON.stringify(options));
}

function whenStill(copy: HTMLElement, onStill: () => void): () => void {
  let lastMotion = performance.now();
  let frame = requestAnimationFrame(function check(now) {
    if (copy.matches('[data-moving]') || copy.querySelector('[data-moving]')) lastMotion = now;
    if (now - lastMotion > STILLNESS) onStill();
    else frame = requestAnimationFrame(check);
  });
  return () => cancelAnimationFrame(frame);
}

/** Resolves when the effects have ended, the signal aborts, or the user goes on editing. */
function play(
  block: HTMLElement,
  effects: Record<string, Options | undefined>,
  signal: AbortSignal,
): Promise<void> {
  block.scrollIntoView({ block: 'nearest', behavior: 'instant' });
  const copy = layCopyOver(block);
  const hiding = block.animate({ opacity: [0, 0] }, { fill: 'forwards' });
  for (const [tag, options] of Object.entries(effects)) if (options) addEffect(copy, tag, options);
  const running = scan(copy);

  return new Promise((resolve) => {
    const listeners = new AbortController();
    // What scrolling plays has no end.
    const stopWaiting = followsScrolling(effects) ? undefined : whenStill(copy, end);
    function end(): void {
      listeners.abort();
      stopWaiting?.();
      running.destroy();
      copy.remove();
      hiding.cancel();
      resolve();
    }
    const until = { signal: listeners.signal, capture: true };
    const blocks = block.closest('.is-root-container') ?? document;
    signal.addEventListener('abort', end, until);
    window.addEventListener('resize', end, until);
    for (const type of ['pointerdown', 'keydown']) blocks.addEventListener(type, end, until);
  });
}

const player = { isReduced: (block: HTMLElement) => isReduced(block), play };
export type Player = typeof player;

Object.assign(window, { springwirePlayer: player });
