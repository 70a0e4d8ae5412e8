// Backspace or Delete joins two blocks, and the first one stays.
import type { Merge } from '@wordpress/blocks';
import { __ } from '@wordpress/i18n';
import { isSameMotion } from './settings.js';
import { tell } from './store.js';
import { TRAITS } from './traits.js';

/** The editor marks the caret with this, while it joins them. */
const CARET = '\u0086';

const isEmpty = (content: unknown): boolean => !`${content ?? ''}`.replace(CARET, '');

/** Motion stays with its text. If both have text, the first one's counts, and the editor is told. */
export const mergingMotion =
  (merge: Merge): Merge =>
  (first, second) => {
    const merged = merge(first, second);
    if (!('content' in merged) || isEmpty(second.content)) return merged;
    if (isEmpty(first.content))
      return TRAITS.reduce((all, trait) => ({ ...all, ...trait.changes(first, trait.of(second)) }), merged);
    if (TRAITS.some((trait) => trait.of(second) && !isSameMotion(trait.of(first), trait.of(second))))
      tell(__('The joined text has the motion of the block before it.', 'springwire'));
    return merged;
  };
