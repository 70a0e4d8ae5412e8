import type { Block } from '@wordpress/blocks';
import { Button } from '@wordpress/components';
import { createElement, Fragment, useEffect, useRef, useState } from '@wordpress/element';
import type { Element } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { findBlock, loadPlayer } from './canvas.js';
import { TABLES } from './choices.js';
import { followsScrolling, optionsOf } from './settings.js';

export function Preview({ blocks }: { blocks: Block[] }): Element {
  const [message, setMessage] = useState('');
  const run = useRef<AbortController>();
  useEffect(() => {
    setMessage('');
    return () => run.current?.abort();
  }, [JSON.stringify(blocks.map(({ clientId, attributes }) => [clientId, attributes.springwire]))]);

  async function play({ clientId, attributes }: Block, signal: AbortSignal): Promise<string> {
    const block = findBlock(clientId);
    if (!block) return __('This block is not on screen, so it cannot be previewed.', 'springwire');
    const player = await loadPlayer(block.ownerDocument);
    if (player.isReduced(block)) {
      return __(
        'Your device asks for reduced motion, so nothing moves. Other visitors see the effect.',
        'springwire',
      );
    }
    if (signal.aborted) return '';
    const effects = Object.fromEntries(
      Object.keys(TABLES).map((tag) => [tag, optionsOf(attributes.springwire, tag)]),
    );
    if (followsScrolling(effects)) setMessage(__('Scroll to see it move.', 'springwire'));
    await player.play(block, effects, signal);
    return '';
  }

  async function onClick(): Promise<void> {
    run.current?.abort();
    const { signal } = (run.current = new AbortController());
    setMessage('');
    const outcomes = await Promise.all(blocks.map((block) => play(block, signal))).catch(() => [
      __('The preview could not be loaded.', 'springwire'),
    ]);
    if (!signal.aborted) setMessage(outcomes.find(Boolean) ?? '');
  }

  return (
    <Fragment>
      <Button __next40pxDefaultSize variant="secondary" onClick={onClick}>
        {__('Preview', 'springwire')}
      </Button>
      <p role="status" style={{ margin: message ? '12px 0 0' : '0' }}>
        {message}
      </p>
    </Fragment>
  );
}
