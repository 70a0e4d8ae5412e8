// `<button commandfor command>`, also in browsers that lack invoker commands.
import { batch } from '../dom/batch.js';
import { native } from '../dom/native.js';
import { listen, stopAll } from '../dom/subscriptions.js';
import { whenLoaded, afterFiles } from '../dom/tree/load.js';
import { canRun, OFF, REDUCED_MOTION_ATTRIBUTE, SWITCH } from '../dom/tree/marks.js';
import { addsOrRemovesElements, watchPage } from '../dom/tree/mutations.js';
import { nameOf, isElement, matchesWithin, rootOf, type Root } from '../dom/tree/nodes.js';
import { clockListeners } from '../frame/clock.js';
import { frame } from '../frame/loop.js';
import { commandsOf } from '../runtime/commands.js';
import { wake } from '../runtime/deferral.js';
import type { HostOf } from '../runtime/host.js';
import { hostListeners, hostsOn } from '../runtime/hosts.js';
import { registry } from '../runtime/registry.js';
import { warnOnce } from '../runtime/warnings.js';
import {
  WORKS_ON,
  canObey,
  BUTTON_COMMANDS,
  type ButtonCommand,
  type CommandName,
} from './button-commands.js';

const BUTTONS = 'button[commandfor][command^="--sw-"]';
/** With these a button's state changes, or a morph has wiped it. */
const WATCHED = [
  'commandfor',
  'command',
  'value',
  'id',
  'aria-pressed',
  'aria-disabled',
  'aria-current',
  SWITCH,
  REDUCED_MOTION_ATTRIBUTE,
];
/** On a click that some copy of Springwire has acted on. */
const HANDLED = /* @__PURE__ */ Symbol.for('springwire.command');

function resolve(button: Element): [ButtonCommand, Element] | undefined {
  const name = native(button).getAttribute('command') as CommandName;
  const target = native(rootOf(button)).getElementById(native(button).getAttribute('commandfor')!);
  if (target && Object.hasOwn(BUTTON_COMMANDS, name) && !native(button).closest(OFF))
    return [BUTTON_COMMANDS[name], target];
}

function press(button: HTMLButtonElement, click: Event): void {
  const [command, target] = resolve(button) ?? [];
  const submits = button.form && button.type !== 'button';
  if (!command || !target || submits || click.defaultPrevented || HANDLED in click) return;
  wake(target);
  for (const { behaviour } of hostsOn(target)) behaviour.onControl?.();
  // The effect, or a feature that it needs, may be on its way.
  if (afterFiles(() => queueMicrotask(() => press(button, click)))) return;
  // Another copy may be the one that runs the effect.
  if (commandsOf(target).length || command === BUTTON_COMMANDS['--sw-reduce-motion'])
    Object.assign(click, { [HANDLED]: true });
  command.run(target, button);
  refresh();
}

/** Waits for the last listener that hears of a click, as any of them may cancel it. */
function onClick(click: Event): void {
  const path = click.composedPath();
  const button = path.find((node) => isElement(node) && native(node).matches(BUTTONS));
  if (!button) return;
  const onBubble = (event: Event): void => {
    if (event !== click || (!click.cancelBubble && click.currentTarget !== window)) return;
    stop();
    press(button as HTMLButtonElement, click);
  };
  const stop = stopAll(
    ...path.slice(path.indexOf(button)).map((node) => listen(node, 'click', onBubble)),
  );
  setTimeout(stop);
}

/** Another copy of Springwire runs its effect, and so serves its buttons. */
const isRunElsewhere = (target: Element): boolean =>
  !hostsOn(target).length && [...registry().running].some(({ element }) => element === target);

const suspects = new WeakSet<Element>();

/** Its effect may yet start: as the page loads, when its files come, or when it is near. */
function warnIfStillIdle(button: Element): void {
  if (suspects.has(button)) return;
  suspects.add(button);
  function check(): void {
    const [command, target] = resolve(button) ?? [];
    if (!target || !native(button).isConnected || afterFiles(checkSoon)) return;
    wake(target);
    if (
      canObey(target, command!) ||
      isRunElsewhere(target) ||
      native(target).matches(':not(:defined)')
    )
      return;
    const name = native(button).getAttribute('command');
    const message = `command is "${name}", but ${nameOf(target)} cannot obey it. It works on ${WORKS_ON[command!.needs!]}.`;
    warnOnce(button, 'button', message);
  }
  const checkSoon = (): unknown => requestAnimationFrame(check);
  whenLoaded(checkSoon);
}

function showStates(root: Root): void {
  for (const button of native(root).querySelectorAll<HTMLButtonElement>(BUTTONS)) {
    hasButtons = true;
    const [command, target] = resolve(button) ?? [];
    const [name, state] = command?.state?.(target!, button) ?? [];
    const isIdle = !!command && !canObey(target!, command);
    if (isIdle && isRunElsewhere(target!)) continue;
    const value = isIdle ? undefined : state;
    if (isIdle) warnIfStillIdle(button);
    if (!name || (button.getAttribute(name) ?? undefined) === value) continue;
    batch.write(() => (value ? button.setAttribute(name, value) : button.removeAttribute(name)));
  }
}

/** A button's state may depend on any element, but a page without buttons has none to show. */
let hasButtons = false;

function onChanges(records: MutationRecord[]): void {
  const bringsButton = ({ attributeName, target, addedNodes }: MutationRecord): boolean =>
    [...(attributeName ? [target] : addedNodes)].some(
      (node) => isElement(node) && matchesWithin(node, BUTTONS).length,
    );
  const mayChangeState = (record: MutationRecord): boolean =>
    !!record.attributeName || addsOrRemovesElements(record);
  if (records.some(hasButtons ? mayChangeState : bringsButton)) refresh();
}

/** The root of each effect that is in a shadow root, where there may be buttons too. */
const shadowRoots = new Map<HostOf, Root>();

function onHost(host?: HostOf): void {
  if (host && !host.behaviour.commands) return;
  const root = host && !host.isDestroyed && rootOf(host.element);
  if (root && root !== document) shadowRoots.set(host, root);
  else if (host) shadowRoots.delete(host);
  if (hasButtons || shadowRoots.size) refresh();
}

const watched = new WeakSet<Root>();

function showAll(): void {
  hasButtons = false;
  for (const root of new Set([document, ...shadowRoots.values()])) {
    if (!watched.has(root)) watchPage(root, WATCHED, onChanges);
    watched.add(root);
    showStates(root);
  }
}

/** While a page is being parsed it changes far too often to look each time. */
function refresh(): void {
  if (native(document).readyState !== 'loading') batch.read(showAll);
  else frame.read(refreshNow);
}

const refreshNow = (): void => batch.read(showAll);

/** Makes the page's buttons work, now and later. */
export function serveButtons(): void {
  if (!canRun() || hostListeners.has(onHost)) return;
  hostListeners.add(onHost);
  registry().running.forEach(onHost);
  clockListeners.add(refresh);
  listen(window, 'click', onClick, { capture: true });
  refresh();
}
