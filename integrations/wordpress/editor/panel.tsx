import { PanelBody } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { createElement, type Element } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { TABLES } from './choices.js';
import { Counter, Entrance, Parallax, Stagger, TextReveal, Timing } from './controls.js';
import type { ControlProps } from './controls.js';
import { Preview } from './preview.js';
import { optionsOf } from './settings.js';
import { COUNTER, PARALLAX, REVEAL, TEXT } from './tags.js';

const TEXT_BLOCKS = ['core/heading', 'core/paragraph'];
const PICTURE_BLOCKS = ['core/image', 'core/cover'];
/** These are containers even with no inner blocks. */
const CONTAINERS = ['core/group', 'core/columns', 'core/column', 'core/cover', 'core/gallery', 'core/latest-posts'];

interface PanelProps extends ControlProps {
  blockName: string;
  clientId: string;
}

export function MotionPanel({ blockName, clientId, ...props }: PanelProps): Element {
  const hasInnerBlocks = useSelect(
    (select) => select('core/block-editor').getBlockCount(clientId) > 0,
    [clientId],
  );
  const uses = (tag: string): boolean => !!optionsOf(props.settings, tag);
  const isText = TEXT_BLOCKS.includes(blockName);
  const hasEffect = Object.keys(TABLES).some(uses);
  // A block that was transformed may have brought an effect along, and must be able to lose it.
  return (
    <PanelBody title={__('Motion', 'springwire')} initialOpen>
      <Entrance {...props} />
      {(isText || uses(TEXT)) && <TextReveal {...props} />}
      {(uses(REVEAL) || uses(TEXT)) && <Timing {...props} />}
      {uses(REVEAL) && (hasInnerBlocks || CONTAINERS.includes(blockName)) && <Stagger {...props} />}
      {(isText || uses(COUNTER)) && <Counter {...props} />}
      {(PICTURE_BLOCKS.includes(blockName) || uses(PARALLAX)) && <Parallax {...props} isFramed={blockName === 'core/cover'} />}
      {hasEffect && <Preview clientId={clientId} settings={props.settings} />}
    </PanelBody>
  );
}
