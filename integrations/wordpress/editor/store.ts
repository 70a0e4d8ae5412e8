// The block editor's store.
import { getBlockType, type Block } from '@wordpress/blocks';
import { dispatch, select } from '@wordpress/data';
import { isSameMotion } from './settings.js';
import type { Attributes } from './traits.js';

export const STORE = 'core/block-editor';

export const takesMotion = (name: string): boolean => !!getBlockType(name)?.attributes?.springwire;

/** Changes the attributes of several blocks, in one step. */
export function updateAll(blocks: Block[], changesTo: (attributes: Attributes) => Attributes): void {
  const updates = blocks.flatMap(({ clientId, attributes }) => {
    const changes = changesTo(attributes);
    const isSame = Object.entries(changes).every(([name, value]) => isSameMotion(value, attributes[name]));
    return isSame ? [] : [[clientId, changes] as const];
  });
  const ids = updates.map(([clientId]) => clientId);
  if (ids.length) dispatch(STORE).updateBlockAttributes(ids, Object.fromEntries(updates), true);
}

export const blocksOf = (clientIds: string[]): Block[] =>
  clientIds.flatMap((clientId) => select(STORE).getBlock(clientId) ?? []);

export function tell(message: string): void {
  dispatch('core/notices').createInfoNotice(message, { id: 'springwire', type: 'snackbar' });
}
