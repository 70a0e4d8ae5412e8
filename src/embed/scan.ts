import { refuse } from '../checks/check.js';
import { EFFECTS } from '../components/list.js';
import { options } from '../components/reveal-on-view/options.js';
import { features, provide } from '../dom/feature-registry.js';
import { native } from '../dom/native.js';
import { stopAll } from '../dom/subscriptions.js';
import type { Inputs } from '../options/option.js';
import { readInputs } from '../runtime/function-form.js';
import { classForm } from './classes.js';
import { FEATURES } from './features.js';
import { serveHover } from './hover/hover.js';
import { followRules } from './rules/rules.js';
import { createScanner } from './scanner.js';

/** The options of every reveal that does not set its own. */
export type ScanDefaults = Inputs<typeof options>;

/** Starts the `data-*` and class forms in a root, and keeps up with its changes. */
export function scan(
  root: Document | ShadowRoot | Element = document,
  defaults: ScanDefaults = {},
): { destroy(): void } {
  if (!native(root)?.querySelectorAll)
    refuse('root', root, 'a document, a shadow root or an element');
  if (!features.confinement) provide(FEATURES);
  const tags = EFFECTS.map(({ tag }) => tag);
  const { add, destroy } = createScanner(root, tags, { ...readInputs(options, defaults) });
  add(EFFECTS, classForm);
  serveHover();
  return { destroy: stopAll(destroy, root === document && followRules(EFFECTS, tags)) };
}
