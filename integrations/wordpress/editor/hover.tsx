// The Hover choice. It is one of the block's own CSS classes, and no part of our attribute.
import type { Block } from '@wordpress/blocks';
import { SelectControl } from '@wordpress/components';
import { dispatch } from '@wordpress/data';
import { createElement, type Element } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { menuOf } from './choices.js';
import { FIELD, MIXED_CHOICE } from './controls.js';
import { STORE } from './store.js';

const CLASSES = ['lift', 'grow', 'tilt', 'magnetic'].map((kind) => `sw-hover-${kind}`);

const classesOf = ({ attributes }: Block): string[] => `${attributes.className ?? ''}`.split(/\s+/);

export function Hover({ blocks }: { blocks: Block[] }): Element {
  const [first, ...others] = blocks.map((block) => classesOf(block).find((name) => CLASSES.includes(name)) ?? '');
  const mixed = others.some((other) => other !== first) ? [MIXED_CHOICE] : [];

  function choose(chosen: string): void {
    const changes = blocks.map((block) => {
      const names = [...classesOf(block).filter((name) => !CLASSES.includes(name)), chosen];
      return [block.clientId, { className: names.filter(Boolean).join(' ') || undefined }] as const;
    });
    dispatch(STORE).__unstableMarkLastChangeAsPersistent();
    dispatch(STORE).updateBlockAttributes(changes.map(([id]) => id), Object.fromEntries(changes), true);
  }

  return (
    <SelectControl
      {...FIELD}
      label={__('Hover', 'springwire')}
      help={first ? __('It plays on the published page.', 'springwire') : undefined}
      value={mixed[0]?.value ?? first}
      options={[...mixed, ...menuOf(CLASSES, first)]}
      onChange={choose}
    />
  );
}
