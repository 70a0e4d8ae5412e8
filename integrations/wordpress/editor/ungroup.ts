// Ungrouping passes through no filter, so it is noticed afterwards.
import type { Block } from '@wordpress/blocks';
import { dispatch, select, subscribe } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { blocksOf, STORE, takesMotion, tell, updateAll } from './store.js';
import { hasMotion, TRAITS, type Attributes } from './traits.js';

/** The outermost blocks inside it that are still in the post. */
const survivorsOf = ({ innerBlocks }: Block): string[] =>
  innerBlocks.flatMap((inner) =>
    select(STORE).getBlock(inner.clientId) ? inner.clientId : survivorsOf(inner),
  );

const inheritedFrom = (outer: Attributes, own: Attributes): Attributes =>
  TRAITS.filter((trait) => trait.of(outer)).reduce<Attributes>(
    (changes, trait) => ({ ...changes, ...trait.changes(own, trait.inherit(trait.of(outer), trait.of(own))) }),
    {},
  );

function handDown(block: Block, parent: string | null): void {
  // Those in another block have been transformed, and that block has the motion.
  const freed = blocksOf(survivorsOf(block)).filter(
    ({ name, clientId }) =>
      takesMotion(name) && select(STORE).getBlockRootClientId(clientId) === parent,
  );
  if (!freed.length) return;
  dispatch(STORE).__unstableMarkNextChangeAsNotPersistent();
  updateAll(freed, (own) => inheritedFrom(block.attributes, own));
  tell(__('Each block that was inside now has the motion by itself.', 'springwire'));
}

/** The blocks that come out of a selected block with motion get that motion. */
export function watchUngrouping(): void {
  let last: { block: Block; parent: string | null } | undefined;
  subscribe(() => {
    const store = select(STORE);
    const before = last;
    const block = store.getSelectedBlock();
    last = block && hasMotion(block.attributes)
      ? { block, parent: store.getBlockRootClientId(block.clientId) }
      : undefined;
    if (!before || store.getBlock(before.block.clientId)) return;
    // Once WordPress has made the ungrouping a step to undo, which this then joins.
    queueMicrotask(() => handDown(before.block, before.parent));
  });
}
