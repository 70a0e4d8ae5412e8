// Rules for `[data-piece]` that have nothing to style, or not for long.
import { native } from '../../dom/native.js';
import type { Entry } from '../entries.js';
import { reads, type PageStyles, type Rule } from './page-styles.js';
import type { Problem } from './problem.js';

const RULE = 'A rule for `[data-piece]`';

function faultOf({ nesting, text }: Rule, texts: Entry[], isMotion: boolean): string | undefined {
  if (!texts.length) return `${RULE} needs a \`<reveal-text>\`, which makes the pieces.`;
  if (reads(text, '--reveal') && !texts.some(({ options }) => options.preset === 'none'))
    return `${RULE} gets \`--reveal\` only with \`preset="none"\` on the text.`;
  if (nesting.at(-1)!.includes(':after') && /(^|; )content:/.test(text))
    return `${RULE} cannot set \`content\` on \`::after\`, which draws the piece's text. Use \`::before\`.`;
  if (!isMotion && !texts.some(({ options }) => options.scrub))
    return `${RULE} applies only while the text moves or has \`scrub\`. For a look that stays, style the text's own element.`;
}

export function idlePieceRules(entries: Entry[], styles: PageStyles): Problem[] {
  const texts = entries.filter(({ effect }) => effect.tag === 'reveal-text');
  const element = texts[0]?.element ?? native(document).documentElement;
  const rules = styles.pieceRules([element, ...texts.map((entry) => entry.element)]);
  // Who uses a piece's variables is styling its entrance, and knows that it ends.
  const isMotion = rules.some(({ text }) => reads(text, '--(reveal|index|count)'));
  return rules.flatMap((rule) => {
    const message = faultOf(rule, texts, isMotion);
    return message ? { message, element, entry: texts[0] } : [];
  });
}
