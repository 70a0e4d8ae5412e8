// Blocks that are turned into others keep their motion, as they keep their CSS classes.
import type { Block } from '@wordpress/blocks';
import { change, inherit, isSameMotion, optionsOf, type Settings } from './settings.js';
import { takesMotion } from './store.js';
import { PARALLAX } from './tags.js';

const holds = ({ innerBlocks }: Block, settings: unknown): boolean =>
  innerBlocks.some(
    (inner) => isSameMotion(inner.attributes.springwire, settings) || holds(inner, settings),
  );

/** All blocks inside, in the order of the text, that hold text or a picture of their own. */
const partsOf = ({ innerBlocks }: Block): Block[] =>
  innerBlocks.flatMap((inner) => [
    ...(!inner.innerBlocks.length || 'content' in inner.attributes ? [inner] : []),
    ...partsOf(inner),
  ]);

function withMotion(block: Block, springwire: Settings | undefined): Block {
  if (!springwire || !takesMotion(block.name)) return block;
  return { ...block, attributes: { ...block.attributes, springwire } };
}

/** A cover's picture moves inside its frame, and an image has to be told so. */
function settingsFor(result: Block, { name, attributes: { springwire } }: Block): Settings | undefined {
  const losesFrame = name === 'core/cover' && result.name === 'core/image';
  return losesFrame && optionsOf(springwire, PARALLAX)
    ? change(springwire, PARALLAX, { cover: true })
    : springwire;
}

function fromOne(result: Block, source: Block): Block {
  const settings = settingsFor(result, source);
  // A block that has only been wrapped, as in a group, still has them itself.
  return result.attributes.springwire || holds(result, settings) ? result : withMotion(result, settings);
}

/** Paragraphs become the items of a list, or one text. */
function fromSeveral(result: Block, sources: Block[]): Block {
  if (result.innerBlocks.length === sources.length) {
    const innerBlocks = result.innerBlocks.map((inner, index) => fromOne(inner, sources[index]));
    return { ...result, innerBlocks };
  }
  const first = sources.find(({ attributes }) => attributes.springwire);
  return first ? fromOne(result, first) : result;
}

/** A list becomes paragraphs, or a gallery images. */
function fromPart(result: Block, source: Block, index: number, count: number): Block {
  const parts = partsOf(source);
  const part = parts.length === count ? parts[index].attributes.springwire : undefined;
  const own = result.attributes.springwire ?? part;
  return withMotion(result, inherit(source.attributes.springwire, own));
}

export function withSettingsOf(
  result: Block,
  from: Block | Block[],
  index: number,
  results: Block[],
): Block {
  const sources = [from].flat();
  if (sources.length > 1)
    return results.length === sources.length ? fromOne(result, sources[index]) : fromSeveral(result, sources);
  const [source] = sources;
  const isTakenApart = results.length > 1 || (source.innerBlocks.length > 0 && !result.innerBlocks.length);
  return isTakenApart ? fromPart(result, source, index, results.length) : fromOne(result, source);
}
