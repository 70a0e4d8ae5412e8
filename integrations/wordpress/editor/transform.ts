// A block that is turned into another kind keeps its motion, as it keeps its CSS classes.
import { getBlockType, type Block } from '@wordpress/blocks';

const holds = ({ innerBlocks }: Block, settings: unknown): boolean =>
  innerBlocks.some(
    (inner) =>
      JSON.stringify(inner.attributes.springwire) === JSON.stringify(settings) ||
      holds(inner, settings),
  );

export function withSettingsOf(
  result: Block,
  from: Block | Block[],
  index: number,
  results: Block[],
): Block {
  const sources = [from].flat();
  const springwire = sources.length === results.length && sources[index].attributes.springwire;
  const takesSettings = getBlockType(result.name)?.attributes?.springwire;
  // A block that has only been wrapped, as in a group, still has them itself.
  if (!springwire || !takesSettings || holds(result, springwire)) return result;
  return { ...result, attributes: { springwire, ...result.attributes } };
}
