// Blocks that are turned into others keep their motion.
import type { Block } from '@wordpress/blocks';
import { change, isSameMotion, optionsOf } from './settings.js';
import { takesMotion } from './store.js';
import { PARALLAX } from './tags.js';
import { TRAITS, type Attributes, type Trait } from './traits.js';

const holds = (trait: Trait, { innerBlocks }: Block, value: unknown): boolean =>
  innerBlocks.some((inner) => isSameMotion(trait.of(inner.attributes), value) || holds(trait, inner, value));

/** All blocks inside, in the order of the text, that hold text or a picture of their own. */
const partsOf = ({ innerBlocks }: Block): Block[] =>
  innerBlocks.flatMap((inner) => [
    ...(!inner.innerBlocks.length || 'content' in inner.attributes ? [inner] : []),
    ...partsOf(inner),
  ]);

function withValue(trait: Trait, block: Block, value: unknown): Block {
  const { name, attributes } = block;
  if (!value || !takesMotion(name) || value === trait.of(attributes)) return block;
  return { ...block, attributes: { ...attributes, ...trait.changes(attributes, value) } };
}

/** A cover's picture moves inside its frame, and an image has to be told so. */
function attributesFor(result: Block, { name, attributes }: Block): Attributes {
  const losesFrame = name === 'core/cover' && result.name === 'core/image';
  return losesFrame && optionsOf(attributes.springwire, PARALLAX)
    ? { ...attributes, springwire: change(attributes.springwire, PARALLAX, { cover: true }) }
    : attributes;
}

function fromOne(trait: Trait, result: Block, source: Block): Block {
  const value = trait.of(attributesFor(result, source));
  // A block that has only been wrapped, as in a group, still has it itself.
  return trait.of(result.attributes) || holds(trait, result, value) ? result : withValue(trait, result, value);
}

/** Paragraphs become the items of a list, or one text. */
function fromSeveral(trait: Trait, result: Block, sources: Block[]): Block {
  if (result.innerBlocks.length === sources.length) {
    const innerBlocks = result.innerBlocks.map((inner, index) => fromOne(trait, inner, sources[index]));
    return { ...result, innerBlocks };
  }
  const first = sources.find(({ attributes }) => trait.of(attributes));
  return first ? fromOne(trait, result, first) : result;
}

/** A list becomes paragraphs, or a gallery images. */
function fromPart(trait: Trait, result: Block, source: Block, index: number, count: number): Block {
  const parts = partsOf(source);
  const part = parts.length === count ? trait.of(parts[index].attributes) : undefined;
  const own = trait.of(result.attributes) ?? part;
  return withValue(trait, result, trait.inherit(trait.of(source.attributes), own));
}

export function withMotionOf(result: Block, from: Block | Block[], index: number, results: Block[]): Block {
  const sources = [from].flat();
  const [source] = sources;
  const isTakenApart = results.length > 1 || (source.innerBlocks.length > 0 && !result.innerBlocks.length);
  function carry(block: Block, trait: Trait): Block {
    if (sources.length > 1)
      return results.length === sources.length ? fromOne(trait, block, sources[index]) : fromSeveral(trait, block, sources);
    return isTakenApart ? fromPart(trait, block, source, index, results.length) : fromOne(trait, block, source);
  }
  return TRAITS.reduce(carry, result);
}
