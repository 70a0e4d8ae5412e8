import type { Adapter, AnyEffect } from '../../runtime/effect.js';
import type { TagClass } from '../../runtime/register.js';

/** What the build tells the loader. */
export interface Catalogue {
  /** In the folder `tags`, without `.js`. */
  files: string[];
  /** For each tag, in the order in which they start: its files as a tag, and as an attribute. */
  tags: Record<string, [asTag: number[], asAttribute?: number[]]>;
  /** For `load()`. */
  everything: number[];
  styles: string;
}

/** The exports of a list of files, put together. */
export interface Parts {
  elements: Record<string, TagClass>;
  effects: Record<string, AnyEffect>;
  api: object;
  ordinaryAdapter?: Adapter;
  defineTag(element: TagClass): void;
  serveAttribute(effect: AnyEffect, tags: string[], adapter?: Adapter): void;
}
