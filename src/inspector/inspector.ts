// Puts the panel on the page, and takes it off again. It defines no element, as that could not be undone.
import { nothing, render } from 'lit';
import { native } from '../dom/native.js';
import { listen, stopAll } from '../dom/subscriptions.js';
import { loaderHook } from '../dom/tree/load.js';
import { pageNeedsEscape, topModal } from './dialogs.js';
import { guidesOf } from './guides.js';
import { Inspection } from './inspection.js';
import { overlayView } from './overlay.js';
import { panelStyles } from './panel-styles.js';
import { panelView } from './panel-view.js';
import { Plots } from './plots.js';

const HOST = 'springwire-inspector';
/** The list and the states are read again after this many ms. */
const INTERVAL = 400;
/** The page must not take these for its own shortcuts, or for a click outside its menu. */
const OWN_EVENTS = 'keydown keyup keypress click pointerdown mousedown touchstart wheel input';

/** Under the loader, it takes these to check any option, and to slow down and replay plain effects. */
const FEATURES = ['kinds', 'easing', 'keyframes', 'driver', 'player'];

const createBox = (): HTMLDivElement => native(document).createElement('div');

export function openInspector(tags: string[]): void {
  const { documentElement, activeElement: opener } = native(document);
  if (native(documentElement).querySelector(HOST)) return;
  for (const feature of FEATURES) loaderHook()?.need?.(feature);
  const host = native(document).createElement(HOST);
  const root = native(host).attachShadow({ mode: 'open' });
  const [layer, overlay, panel, plotted] = Array.from({ length: 4 }, createBox);
  const plots = new Plots();
  let request = 0;
  const inspection: Inspection = new Inspection(tags, () => {
    render(panelView(inspection, plotted, close), panel);
    request ||= requestAnimationFrame(drawLiveParts);
  });

  /** On the browser's frames and not on the page's loop, which must be free to rest. */
  function drawLiveParts(now: number): void {
    const { outlined, chosen } = inspection;
    const isThere = outlined && native(outlined).isConnected;
    render(isThere ? overlayView(outlined, chosen ? guidesOf(chosen) : []) : nothing, overlay);
    render(plots.view(chosen?.host?.channels ?? {}, now), plotted);
    request = isThere ? requestAnimationFrame(drawLiveParts) : 0;
  }

  /** Outside the body it changes no `:last-child` there, and outlasts a body that is replaced. */
  function place(): void {
    const parent = topModal(host) ?? documentElement;
    if (native(host).parentNode === parent) return;
    native(parent).append(host);
    // The top layer is above any z-index, and no ancestor's transform moves it.
    layer.showPopover();
  }

  /** A dialog that is opened again lies above the panel inside it, until that is placed anew. */
  function onDialogToggle({ target }: Event): void {
    if (!(target instanceof HTMLDialogElement)) return;
    if (native(host).parentNode === target) native(host).remove();
    place();
  }

  function onPanelKey(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.isComposing) return;
    // Or a dialog around the panel would close with it.
    event.preventDefault();
    close();
  }

  function onPageKey(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.isComposing || event.composedPath().includes(host)) return;
    // The page's own listeners have yet to run, and may claim the key.
    if (!pageNeedsEscape()) setTimeout(() => event.defaultPrevented || close());
  }

  const timer = setInterval(() => {
    place();
    inspection.refresh();
  }, INTERVAL);
  const stop = stopAll(
    listen(root, OWN_EVENTS, (event) => event.stopPropagation()),
    listen<KeyboardEvent>(root, 'keydown', onPanelKey, { passive: false }),
    listen<KeyboardEvent>(window, 'keydown', onPageKey, { capture: true }),
    listen(window, 'toggle close', onDialogToggle, { capture: true }),
    // The user may have been changing the page in the browser's own tools.
    listen(panel, 'pointerenter', () => inspection.refresh(true)),
    listen(host, 'focusin', () => inspection.refresh(true)),
  );

  function close(): void {
    const hadFocus = !!root.activeElement;
    stop();
    clearInterval(timer);
    // First, as a field that loses the focus may still report a change.
    native(host).remove();
    cancelAnimationFrame(request);
    inspection.undoAll();
    if (hadFocus) native(opener as HTMLElement | null)?.focus({ preventScroll: true });
  }

  root.adoptedStyleSheets = [panelStyles.styleSheet!];
  layer.append(overlay, panel);
  root.append(layer);
  layer.popover = 'manual';
  place();
  inspection.refresh();
  if (navigator.userActivation?.isActive) native(root.querySelector('aside')!).focus();
}
