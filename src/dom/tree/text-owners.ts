import type { TextSwap } from './text-swap.js';

/** The effects that may stand in for text in each element. Apart, as the loader's build copies text-swap.ts. */
export const swapsOn = new WeakMap<Element, Set<TextSwap>>();
