import { round } from '../physics/math.js';
import { formatColour } from './colour.js';
import type { Term } from './template.js';

/** One moving part of a string: the coordinate that holds the amount of each thing it has been. */
export type Slot = Map<string, number>;

const DECIMALS = 5;

const isColour = (name: string): boolean => /^[#~]/.test(name);
const isNumeric = (name: string): boolean => !/^[#~?]/.test(name);
const isUnit = (name: string): boolean => /^[a-z%]/i.test(name);

/** A colour cannot become a number, nor a number a colour. */
export function accepts(slot: Slot, [[name]]: Term): boolean {
  if (slot.has(name) || name.startsWith('?')) return true;
  return ![...slot.keys()].some(isColour(name) ? isNumeric : isColour);
}

/** The name under which a slot holds this one: a bare number takes its partner's unit. */
export function nameIn(slot: Slot, name: string): string {
  if (isUnit(name) && slot.has('')) slot.set(name, slot.get('')!).delete('');
  const units = [...slot.keys()].filter(isUnit);
  // A unit keeps the letter case in which it was first written.
  return units.find((unit) => !name || unit.toLowerCase() === name.toLowerCase()) ?? name;
}

function formatSum(amounts: Term): string {
  const unit = amounts.find(([name]) => isUnit(name));
  const parts = amounts.flatMap(([name, exact]) => {
    const amount = round(exact, DECIMALS);
    if (!amount) return [];
    if (!/^[=?]/.test(name)) return amount + name;
    return amount === 1 ? name.slice(1) : `calc(${amount} * ${name.slice(1)})`;
  });
  return parts.length > 1 ? `calc(${parts.join(' + ')})` : (parts[0] ?? `0${unit?.[0] ?? ''}`);
}

function formatMix(amounts: Term): string {
  const coordinates = amounts.filter(([name]) => /^#\d/.test(name)).map(([, amount]) => amount);
  let mixed = '';
  let total = 0;
  for (const [name, weight] of amounts) {
    // `color-mix()` takes no negative share, so an overshoot stops at the colour itself.
    if (/^#\d/.test(name) || weight < 1e-5) continue;
    const colour =
      name === '#' ? formatColour(coordinates.map((amount) => amount / weight)) : name.slice(1);
    total += weight;
    const share = round((100 * weight) / total, 2);
    mixed = mixed ? `color-mix(in oklab, ${mixed}, ${colour} ${share}%)` : colour;
  }
  return mixed || 'transparent';
}

export function formatSlot(slot: Slot, coordinates: readonly number[]): string {
  const amounts: Term = [];
  slot.forEach((index, name) => amounts.push([name, coordinates[index] ?? 0]));
  return amounts.some(([name]) => isNumeric(name)) ? formatSum(amounts) : formatMix(amounts);
}
