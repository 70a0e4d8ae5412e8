// editor.js: gives the attribute and the panel to every block that takes a CSS class.
import { InspectorControls } from '@wordpress/block-editor';
import { getBlockType, hasBlockSupport, type BlockType } from '@wordpress/blocks';
import { createHigherOrderComponent } from '@wordpress/compose';
import { createElement, Fragment } from '@wordpress/element';
import { addFilter } from '@wordpress/hooks';
import { MotionPanel } from './panel.js';
import type { Settings } from './settings.js';
import { withSettingsOf } from './transform.js';

interface EditProps {
  name: string;
  clientId: string;
  isSelected: boolean;
  attributes: { springwire?: Settings };
  setAttributes(changes: { springwire?: Settings }): void;
}

function withAttribute(type: BlockType): BlockType {
  if (!hasBlockSupport(type, 'customClassName', true)) return type;
  return { ...type, attributes: { ...type.attributes, springwire: { type: 'object' } } };
}

const withPanel = createHigherOrderComponent<EditProps>(
  (BlockEdit) => (props) => (
    <Fragment>
      <BlockEdit {...props} />
      {props.isSelected && getBlockType(props.name)?.attributes?.springwire && (
        <InspectorControls>
          <MotionPanel
            blockName={props.name}
            clientId={props.clientId}
            settings={props.attributes.springwire}
            onChange={(springwire) => props.setAttributes({ springwire })}
          />
        </InspectorControls>
      )}
    </Fragment>
  ),
  'withSpringwirePanel',
);

addFilter('blocks.registerBlockType', 'springwire/attribute', withAttribute);
addFilter('blocks.switchToBlockType.transformedBlock', 'springwire/transform', withSettingsOf);
addFilter('editor.BlockEdit', 'springwire/panel', withPanel);
