// The built loader, in the page of a browser test.
import { LOADER } from '../../src/dom/tree/marks.js';
import { flush } from './core.js';

export function startLoader() {
  return new Promise((onload, onerror) => {
    const src = '/dist/springwire.auto.js';
    document.head.append(Object.assign(document.createElement('script'), { src, onload, onerror }));
  });
}

/** Resolves once no file is on its way, and so at once on a page without the loader. */
export async function filesArrived() {
  while (await new Promise((resolve) => document[LOADER]?.(() => resolve(true)) || resolve(false)))
    await flush();
}

export async function defineByLoader(tags: string[]) {
  const elements = tags.map((tag) => document.createElement(tag));
  for (const element of elements) element.toggleAttribute('disabled');
  document.body.append(...elements);
  await Promise.all(tags.map((tag) => customElements.whenDefined(tag)));
  await filesArrived();
  for (const element of elements) element.remove();
}

/** The source modules of all the parts that the page has fetched. */
export async function fetchedModules(): Promise<string[]> {
  const parts = performance
    .getEntriesByType('resource')
    .filter(({ name }) => /parts.*js$/.test(name));
  const maps = await Promise.all(
    parts.map(async ({ name }) => (await fetch(`${name}.map`)).json()),
  );
  return maps.flatMap(({ sources }) => sources);
}
