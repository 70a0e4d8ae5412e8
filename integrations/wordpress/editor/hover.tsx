// The Hover choice. It is one of the block's own CSS classes, and no part of our attribute.
import type { Block } from '@wordpress/blocks';
import { SelectControl } from '@wordpress/components';
import { dispatch } from '@wordpress/data';
import { createElement, type Element } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { menuOf } from './choices.js';
import { FIELD, MIXED_CHOICE } from './controls.js';
import { STORE, updateAll } from './store.js';
import { HOVER, HOVER_CLASSES } from './traits.js';

export function Hover({ blocks }: { blocks: Block[] }): Element {
  const [first, ...others] = blocks.map(({ attributes }) => HOVER.of(attributes) ?? '');
  const mixed = others.some((other) => other !== first) ? [MIXED_CHOICE] : [];

  function choose(chosen: string): void {
    dispatch(STORE).__unstableMarkLastChangeAsPersistent();
    updateAll(blocks, (attributes) => HOVER.changes(attributes, chosen));
  }

  return (
    <SelectControl
      {...FIELD}
      label={__('Hover', 'springwire')}
      help={first ? __('It plays on the published page.', 'springwire') : undefined}
      value={mixed[0]?.value ?? first}
      options={[...mixed, ...menuOf(HOVER_CLASSES, first)]}
      onChange={choose}
    />
  );
}
