// The libraries that Turbo, htmx and Livewire patch a page with.
import { Idiomorph } from 'idiomorph';
import morphdom from 'morphdom';

/** Each makes the content of `root` match the markup, keeping the nodes that it can. */
export const MORPHS = {
  Idiomorph: (root: Element, markup: string) =>
    void Idiomorph.morph(root, markup, { morphStyle: 'innerHTML' }),
  morphdom: (root: Element, markup: string) =>
    void morphdom(root, `<div>${markup}</div>`, { childrenOnly: true }),
};
