// Divides text into the words or letters that come in one by one.

/** A stretch of the text, and its place in the order. */
export interface Unit {
  start: number;
  end: number;
  index: number;
}

/** Stands in the text for an image, and for anything else that is not divided. */
export const ATOM = '\ufffc';

/** Runs between the spaces at which a line may break, and atoms. */
const CHUNK = /(?:[^\s\ufffc]|[\u00a0\u202f\u2007])+|\ufffc/g;
const WITHOUT_SPACES =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;
/** Their letters change shape with their neighbours. */
export const JOINING =
  /[\p{sc=Arabic}\p{sc=Syriac}\p{sc=Nko}\p{sc=Mongolian}\p{sc=Mandaic}\p{sc=Adlam}\u0900-\u0dff\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Tibetan}]/u;
/** Saves compiling the large patterns above, and loading a segmenter, which take tens of ms. */
const LATIN = /^[\s -\u02ff\u2010-\u2027]*$/;
const OPENING = /^[\p{Ps}\p{Pi}¿¡]+$/u;
const PUNCTUATION = /^[\p{P}\s]+$/u;

const segmenters: Record<string, Intl.Segmenter> = {};

/** The stretches of `text` between `start` and `end` that are each a word, or each a grapheme. */
export function segment(
  text: string,
  { start, end }: Omit<Unit, 'index'>,
  granularity: 'word' | 'grapheme',
  language?: string,
): Omit<Unit, 'index'>[] {
  const segmenter = (segmenters[granularity + language] ??= new Intl.Segmenter(language, {
    granularity,
  }));
  return Array.from(segmenter.segment(text.slice(start, end)), ({ index, segment }) => ({
    start: start + index,
    end: start + index + segment.length,
  }));
}

/** Punctuation stays with its word, and an atom comes with what is before it. Stops after `most`. */
export function wordsOf(
  text: string,
  most: number,
  findLanguage: () => string | undefined,
): Unit[] {
  const units: Unit[] = [];
  let index = -1;
  let isOpen = false;
  const needsDictionary = !LATIN.test(text) && WITHOUT_SPACES.test(text);
  const language = needsDictionary ? findLanguage() : undefined;
  for (const { 0: chunk, index: start } of text.matchAll(CHUNK)) {
    const whole = { start, end: start + chunk.length };
    for (const part of needsDictionary && WITHOUT_SPACES.test(chunk)
      ? segment(text, whole, 'word', language)
      : [whole]) {
      const word = text.slice(part.start, part.end);
      const opens = OPENING.test(word);
      const follows = !opens && (word === ATOM || PUNCTUATION.test(word));
      if (index < 0 || (!follows && !isOpen)) index++;
      isOpen = opens || (isOpen && follows);
      const last = units.at(-1);
      const joins =
        last?.index === index &&
        last.end === part.start &&
        word !== ATOM &&
        text[last.start] !== ATOM;
      if (joins) last.end = part.end;
      else units.push({ ...part, index });
      if (index >= most) return units;
    }
  }
  return units;
}

function graphemesOf(text: string, word: Unit): Omit<Unit, 'index'>[] {
  const letters = text.slice(word.start, word.end);
  if (LATIN.test(letters))
    return Array.from(letters, (_, place) => ({
      start: word.start + place,
      end: word.start + place + 1,
    }));
  return JOINING.test(letters) ? [word] : segment(text, word, 'grapheme');
}

/** The graphemes of these words, but a word of a joining script stays whole. Stops after `most`. */
export function lettersOf(text: string, words: Unit[], most: number): Unit[] {
  const units: Unit[] = [];
  let index = -1;
  for (const word of words) {
    for (const part of graphemesOf(text, word)) {
      if (/\s|\u00ad/.test(text[part.start])) continue;
      if (index < 0 || text[part.start] !== ATOM) index++;
      units.push({ ...part, index });
      if (index >= most) return units;
    }
  }
  return units;
}
