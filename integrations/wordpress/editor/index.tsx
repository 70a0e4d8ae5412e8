// editor.js: gives the attribute and the panel to every block that takes a CSS class.
import { InspectorControls } from '@wordpress/block-editor';
import { hasBlockSupport, type BlockType } from '@wordpress/blocks';
import { Fill } from '@wordpress/components';
import { createHigherOrderComponent } from '@wordpress/compose';
import { useSelect } from '@wordpress/data';
import { createElement, Fragment, type Element } from '@wordpress/element';
import { addFilter } from '@wordpress/hooks';
import { mergingMotion } from './merge.js';
import { MotionPanel } from './panel.js';
import { STORE } from './store.js';
import { withMotionOf } from './transform.js';
import { watchUngrouping } from './ungroup.js';

interface EditProps {
  clientId: string;
  isSelected: boolean;
}

function withAttribute(type: BlockType): BlockType {
  if (!hasBlockSupport(type, 'customClassName', true)) return type;
  const attributes = { ...type.attributes, springwire: { type: 'object' } };
  return { ...type, attributes, ...(type.merge && { merge: mergingMotion(type.merge) }) };
}

/** The first of several selected blocks brings the panel for all. */
function SharedPanel({ clientId }: { clientId: string }): Element | null {
  const clientIds = useSelect(
    (select) => {
      const selected = select(STORE).getMultiSelectedBlockClientIds();
      return selected[0] === clientId ? selected : undefined;
    },
    [clientId],
  );
  // `InspectorControls` would show nothing for blocks of several kinds.
  return clientIds ? (
    <Fill name="InspectorControls">
      <MotionPanel clientIds={clientIds} />
    </Fill>
  ) : null;
}

const withPanel = createHigherOrderComponent<EditProps>(
  (BlockEdit) => (props) => (
    <Fragment>
      <BlockEdit {...props} />
      {props.isSelected ? (
        <InspectorControls>
          <MotionPanel clientIds={[props.clientId]} />
        </InspectorControls>
      ) : (
        <SharedPanel clientId={props.clientId} />
      )}
    </Fragment>
  ),
  'withSpringwirePanel',
);

addFilter('blocks.registerBlockType', 'springwire/attribute', withAttribute);
addFilter('blocks.switchToBlockType.transformedBlock', 'springwire/transform', withMotionOf);
addFilter('editor.BlockEdit', 'springwire/panel', withPanel);
watchUngrouping();
