// The block editor's store.
import { getBlockType, type Block } from '@wordpress/blocks';
import { dispatch, select } from '@wordpress/data';
import { isSameMotion, type Edit } from './settings.js';

export const STORE = 'core/block-editor';

export const takesMotion = (name: string): boolean => !!getBlockType(name)?.attributes?.springwire;

/** Changes the motion of several blocks, in one step. */
export function editAll(blocks: Block[], edit: Edit): void {
  const changes = blocks.flatMap(({ clientId, attributes }) => {
    const springwire = edit(attributes.springwire);
    return isSameMotion(springwire, attributes.springwire) ? [] : [[clientId, { springwire }] as const];
  });
  const ids = changes.map(([clientId]) => clientId);
  if (ids.length) dispatch(STORE).updateBlockAttributes(ids, Object.fromEntries(changes), true);
}

export const blocksOf = (clientIds: string[]): Block[] =>
  clientIds.flatMap((clientId) => select(STORE).getBlock(clientId) ?? []);

export function tell(message: string): void {
  dispatch('core/notices').createInfoNotice(message, { id: 'springwire', type: 'snackbar' });
}
