import type { Block } from '@wordpress/blocks';
import { PanelBody } from '@wordpress/components';
import { dispatch, useSelect } from '@wordpress/data';
import { createElement, useRef, type Element } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { TABLES } from './choices.js';
import { Counter, Entrance, Parallax, Stagger, TextReveal, Timing } from './controls.js';
import type { ControlProps } from './controls.js';
import { Hover } from './hover.js';
import { Preview } from './preview.js';
import { optionsOf } from './settings.js';
import { blocksOf, STORE, takesMotion, updateAll } from './store.js';
import { COUNTER, PARALLAX, REVEAL, TEXT } from './tags.js';

const TEXT_BLOCKS = ['core/heading', 'core/paragraph'];
/** These are containers even with no inner blocks. */
const CONTAINERS = ['core/group', 'core/columns', 'core/column', 'core/cover', 'core/gallery', 'core/latest-posts'];

const isText = ({ name }: Block): boolean => TEXT_BLOCKS.includes(name);
const isImage = ({ name }: Block): boolean => name === 'core/image';

const isContainer = ({ name, innerBlocks }: Block): boolean =>
  innerBlocks.length > 0 || CONTAINERS.includes(name);

const hasPicture = (block: Block): boolean =>
  isImage(block) ||
  (block.name === 'core/cover' && !!(block.attributes.url || block.attributes.useFeaturedImage));

/** The panel of the selected blocks. It offers what all of them can have. */
export function MotionPanel({ clientIds }: { clientIds: string[] }): Element | null {
  const selected = useSelect((select) => select(STORE).getBlocksByClientId(clientIds), [`${clientIds}`]);
  const blocks = selected.filter((block): block is Block => !!block && takesMotion(block.name));
  const lastField = useRef<string>();
  if (!blocks.length) return null;

  const all = blocks.map(({ attributes }) => attributes.springwire);
  const props: ControlProps = {
    settings: all[0],
    all,
    onEdit(edit, field) {
      // WordPress takes changes of one attribute in a row for typing, and would undo them all at once.
      if (!field || field !== lastField.current) dispatch(STORE).__unstableMarkLastChangeAsPersistent();
      lastField.current = field;
      updateAll(blocksOf(blocks.map(({ clientId }) => clientId)), ({ springwire }) => ({ springwire: edit(springwire) }));
    },
  };
  const uses = (...tags: string[]): boolean =>
    all.every((settings) => tags.some((tag) => optionsOf(settings, tag)));

  // A block that was transformed may have brought an effect along, and must be able to lose it.
  return (
    <PanelBody title={__('Motion', 'springwire')} initialOpen>
      {blocks.some(({ name }) => name === 'core/template-part') && (
        <p>
          {__(
            'This motion plays in this template only. For all templates, edit the template part, and give the motion to a Group inside it.',
            'springwire',
          )}
        </p>
      )}
      <Entrance {...props} />
      {(blocks.every(isText) || uses(TEXT)) && <TextReveal {...props} />}
      {uses(REVEAL, TEXT) && <Timing {...props} />}
      {uses(REVEAL) && blocks.every(isContainer) && <Stagger {...props} />}
      {(blocks.every(isText) || uses(COUNTER)) && <Counter {...props} />}
      {(blocks.every(hasPicture) || uses(PARALLAX)) && <Parallax {...props} isImage={blocks.every(isImage)} />}
      <Hover blocks={blocks} />
      {uses(...Object.keys(TABLES)) && <Preview blocks={blocks} />}
    </PanelBody>
  );
}
