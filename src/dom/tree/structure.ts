import { shared } from '../subscriptions.js';
import { addsOrRemovesElements, watchPage } from './mutations.js';
import type { Root } from './nodes.js';

/** Hears when what a selector matches in a root may have changed. */
export const watchTree = /* @__PURE__ */ shared<Root>((root, emit) =>
  watchPage(root, ['id', 'class'], (records) => {
    if (records.some((record) => record.attributeName || addsOrRemovesElements(record))) emit();
  }),
);

/** Hears when elements come or go in a root. */
export const watchStructure = /* @__PURE__ */ shared<Root>((root, emit) =>
  watchPage(root, [], (records) => {
    if (records.some(addsOrRemovesElements)) emit();
  }),
);
