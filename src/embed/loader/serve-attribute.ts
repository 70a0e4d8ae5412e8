import { adoptPage } from '../../dom/tree/load.js';
import { createScanner, type Scanner } from '../scanner.js';
import type { Parts } from './catalogue.js';

let scanner: Scanner | undefined;

/** Starts the `data-*` form of one of the `tags` in the document, and its classes if their code has come. */
export function serveAttribute(tag: string, tags: string[], parts: Parts): void {
  const { effects, ordinaryAdapter, classForm } = parts;
  scanner ??= createScanner(document, tags);
  adoptPage(() => scanner!.add([effects[tag]], ordinaryAdapter, classForm));
}
