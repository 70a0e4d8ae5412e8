// The record of the public surface. A change to it shows in review, so a break cannot pass unseen.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../run.mjs';
import { exportsOf, isValueExport } from './source.mjs';

const names = (items) => items.map(({ name }) => name);

function surfaceOf(path) {
  const surface = { values: [], types: [] };
  for (const name of exportsOf(path).keys()) {
    surface[isValueExport(path, name) ? 'values' : 'types'].push(name);
  }
  return { values: surface.values.sort(), types: surface.types.sort() };
}

const tagSurface = (tag) => ({
  attributes: Object.fromEntries(tag.attributes.map((each) => [each.name, each.default ?? null])),
  bare: tag.bare,
  variables: names(tag.variables),
  events: names(tag.events),
  channels: tag.channels,
  properties: names(tag.fields),
  methods: names(tag.methods),
});

export const publicApi = (tags) => ({
  entries: Object.keys(JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).exports),
  exports: {
    springwire: surfaceOf('index.ts'),
    'springwire/core': surfaceOf('core.ts'),
    'springwire/compat': surfaceOf('compat.ts'),
    'springwire/jsx': { values: [], types: ['SpringwireElements'] },
  },
  tags: Object.fromEntries(tags.map((tag) => [tag.name, tagSurface(tag)])),
});
