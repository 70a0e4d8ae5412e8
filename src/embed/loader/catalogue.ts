import type { Adapter, AnyEffect } from '../../runtime/effect.js';
import type { TagClass } from '../../runtime/register.js';
import type { ClassForm } from '../scanner.js';

/** Places in `files`, each as one digit in base 36. */
export type FileList = string;

/** What the build tells the loader. */
export interface Catalogue {
  /** The folder of the files, which is named for their content. */
  parts: string;
  /** Without `.js`. */
  files: string[];
  /** For each tag, in the order in which they start: its files in each form that it has. */
  tags: Record<string, [asTag: FileList, asAttribute?: FileList, asClass?: FileList]>;
  buttons: FileList;
  /** For `load()`. */
  everything: FileList;
  styles: string;
}

/** The exports of a list of files, put together. */
export interface Parts {
  elements: Record<string, TagClass>;
  effects: Record<string, AnyEffect>;
  api: object;
  ordinaryAdapter?: Adapter;
  classForm?: ClassForm;
  serveButtons(): void;
  defineTag(element: TagClass): void;
  serveAttribute(tag: string, tags: string[], parts: Parts): void;
}
