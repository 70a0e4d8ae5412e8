// What effects offer to the buttons that command them.
import type { Stop } from '../dom/subscriptions.js';
import { rootOf, type Root } from '../dom/tree/nodes.js';

/** Something that goes from place to place along one line. */
export interface Pages {
  /** Where each page is, in the order in which they count. */
  places(): number[];
  position(): number;
  /** Where its present motion will end. */
  heading(): number;
  goTo(place: number): void;
}

export interface Commands {
  isPaused?(): boolean;
  play?(): unknown;
  pause?(): unknown;
  replay?(): unknown;
  pages?: Pages;
}

const offered = new WeakMap<Element, Set<Commands>>();

/** The shadow roots that hold such an effect, and how many. */
export const commandRoots = new Map<Root, number>();

/** Each hears when what a button shows may have changed. */
export const commandListeners = new Set<() => void>();

export function announceCommands(): void {
  for (const listener of commandListeners) listener();
}

export function offerCommands(element: Element, commands: Commands): Stop {
  const all = offered.get(element) ?? new Set();
  const root = rootOf(element);
  function count(change: number): void {
    const total = (commandRoots.get(root) ?? 0) + change;
    if (total && root !== document) commandRoots.set(root, total);
    else commandRoots.delete(root);
  }
  offered.set(element, all.add(commands));
  count(1);
  return () => {
    all.delete(commands);
    count(-1);
    announceCommands();
  };
}

export const commandsOf = (element: Element): Commands[] => [...(offered.get(element) ?? [])];
