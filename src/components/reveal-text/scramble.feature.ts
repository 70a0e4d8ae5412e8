// Pieces that show changing letters and digits while they fade in.
import { native } from '../../dom/native.js';
import { loop } from '../../frame/loop.js';
import type { TextEntrance } from './entrance.js';
import { TextPieces } from './pieces.js';
import { JOINING } from './units.js';

/** In ms, so that they change at most 20 times a second. */
const PAUSE = 50;
/** This many pieces have enough different letters. */
const SAMPLE = 100;
/** A letter's stand-ins are about as wide as it is, so that they do not pile up. */
const ALIKE = [
  '0123456789',
  'ijlft',
  'mw',
  'abcdeghknopqrsuvxyz',
  'IJ',
  'MW',
  'ABCDEFGHKLNOPQRSTUVXYZ',
];

/** Each piece's own text. */
const texts = new WeakMap<Element, string>();
const changedAt = new WeakMap<TextEntrance, number>();

const ownTextOf = (piece: Element): string =>
  texts.get(piece) ?? native(piece).getAttribute('data-piece') ?? '';

const scrambles = ({ host, ownLook }: TextPieces): boolean =>
  host.options.preset === 'scramble' && !!ownLook;

const isCapital = (letter: string): boolean => letter !== letter.toLowerCase();

/** Other scripts take theirs from `text`, the start of what is being revealed. */
function standInFor(letter: string, text: string): string {
  const [base] = letter.normalize('NFD');
  const alphabet = [
    ...(ALIKE.find((letters) => letters.includes(base)) ??
      text
        .match(/(?![ -~])[\p{L}\p{N}]/gu)
        ?.filter((other) => isCapital(other) === isCapital(base)) ??
      ''),
  ];
  return alphabet[Math.floor(Math.random() * alphabet.length)] ?? letter;
}

/** An entrance reports its frames only to someone who watches its progress. */
function useFrames(text: TextPieces): void {
  const { host } = text;
  if (scrambles(text)) host.use('scramble', 0, () => host.channels.progress.watch(() => {}));
}

function draw(text: TextPieces, entrance: TextEntrance): void {
  if (!scrambles(text)) return;
  // A fast clock, or scrolling, must not make them flicker.
  const now = loop.manual ? entrance.elapsed : performance.now();
  const isDue = Math.abs(now - (changedAt.get(entrance) ?? -Infinity)) >= PAUSE;
  if (isDue) changedAt.set(entrance, now);
  const sample = text
    .pieces()
    .slice(0, SAMPLE)
    .map(({ element }) => ownTextOf(element))
    .join('');
  entrance.forEachPiece((piece, share) => {
    const shown = native(piece).getAttribute('data-piece')!;
    const isNew = !texts.has(piece);
    if (isNew) texts.set(piece, shown);
    const own = texts.get(piece)!;
    if (share === 1 || JOINING.test(own)) {
      if (shown !== own) native(piece).setAttribute('data-piece', own);
    } else if (isNew || (isDue && share))
      native(piece).setAttribute(
        'data-piece',
        own.replace(/[\p{L}\p{N}]\p{M}*/gu, (letter) => standInFor(letter, sample)),
      );
  });
}

export const scramble = { draw, useFrames };

declare module '../../dom/feature-registry.js' {
  interface Features {
    scramble: typeof scramble;
  }
}
