import { adoptPage } from '../../dom/tree/load.js';
import { SERVED } from '../../dom/tree/marks.js';
import { createScanner, type Scanner } from '../scanner.js';
import type { Parts, TagName } from './catalogue.js';

let scanner: Scanner | undefined;

/** Starts the `data-*` form of one of the `tags` in the document, and its classes if their code has come. */
export function serve(tag: string, parts: Parts, tags: string[]): void {
  if (SERVED in document) return;
  scanner ??= createScanner(document, tags);
  adoptPage(() => scanner!.add([parts[tag as TagName]], parts.classForm));
}
