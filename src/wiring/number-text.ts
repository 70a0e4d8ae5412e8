import { languageOf } from '../dom/tree/nodes.js';

/** A number that is not the end of a word, such as the 2 of `CO2`. */
const NUMBERS = /(?<![\w.#])-?\d*\.?\d+/g;

export function createNumberFormat(
  element: Element,
  decimals: number,
  useGrouping: boolean,
): Intl.NumberFormat {
  const options = {
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
    ...(!useGrouping && { useGrouping }),
    signDisplay: 'negative',
  } as const;
  return new Intl.NumberFormat(languageOf(element), options);
}

/** Formats the numbers in a value, but not one that all its `stops` share, as the 5 of `4.8/5`. */
export function formatText(
  value: number | string,
  format: Intl.NumberFormat,
  stops: readonly unknown[],
): string {
  if (typeof value === 'number') return format.format(value);
  // A CSS function, such as a colour, has a notation of its own.
  if (/\w\(/.test(value)) return value;
  const written = stops.map((stop) => `${stop}`.match(NUMBERS) ?? []);
  let index = -1;
  return value.replace(NUMBERS, (digits) => {
    index++;
    const isFixed = written.every((numbers) => Number(numbers[index]) === Number(digits));
    return isFixed ? written[0][index] : format.format(Number(digits));
  });
}
