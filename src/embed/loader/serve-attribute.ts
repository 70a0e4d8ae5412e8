import { adoptPage } from '../../dom/tree/load.js';
import type { Adapter, AnyEffect } from '../../runtime/effect.js';
import { createScanner, type Scanner } from '../scanner.js';

let scanner: Scanner | undefined;

/** Starts the `data-*` form of one of the `tags`, in the document. */
export function serveAttribute(effect: AnyEffect, tags: string[], adapter?: Adapter): void {
  adoptPage(() => (scanner ??= createScanner(document, tags)).add([effect], adapter));
}
