// Digits that turn like the wheels of an odometer.
import { features } from '../dom/feature-registry.js';
import { native } from '../dom/native.js';
import { gradientOf, gradientStyles } from '../dom/styles/text-gradient.js';
import { round } from '../physics/math.js';
import type { Value } from './value-output.js';

const DIGIT = /(\p{Nd})/u;

/** The boxes that show in the place of a text node, while its number rolls. */
interface Odometer {
  /** The text that they were made for, with one sign for any digit. */
  shape: string;
  box: HTMLElement;
  /** From the left, each wheel's digit on show and the one that comes next. */
  wheels: HTMLElement[][];
  /** Whatever stands before each wheel, and is unseen while that is a leading zero. */
  leads: HTMLElement[][];
}

/** The number that a counter ends on. */
interface Goal {
  value: number;
  digits: number;
  decimals: number;
  write(value: number): string;
}

const odometers = new WeakMap<Text, Odometer>();

function createSpan(css: string, ...content: (string | Node)[]): HTMLElement {
  const span = native(document).createElement('span');
  span.style.cssText = css;
  span.append(...content);
  return span;
}

/** The first `count` digits of the text become wheels. Each is as wide as the digit that is written there. */
function build(text: string, count: number, shape: string): Odometer {
  const odometer: Odometer = { shape, box: createSpan(''), wheels: [], leads: [] };
  const { box, wheels, leads } = odometer;
  text.split(DIGIT).forEach((part, index) => {
    const isDigit = index % 2 === 1;
    if (!part) return;
    if (!isDigit || wheels.length === count) {
      const span = native(box).appendChild(createSpan('', part));
      return void (wheels.length < count && leads.at(-1)?.push(span));
    }
    const faces = [0, 1].map(() =>
      createSpan('position:absolute;inset:0;text-align:center;line-height:normal', part),
    );
    const room = createSpan('visibility:hidden', part);
    wheels.push(faces);
    leads.push([]);
    // A box of its own, as WebKit does not clip an inline one.
    const slit = createSpan('position:absolute;inset:0;overflow-y:clip', ...faces);
    native(box).append(createSpan('position:relative', room, slit));
  });
  return odometer;
}

/** Gives the wheels their part of a gradient that shows through the text around them. */
function paint({ box, wheels }: Odometer): void {
  const painter = gradientOf(box);
  if (!painter) return;
  const stylesAt = gradientStyles(painter, native(box).currentCSSZoom ?? 1);
  const faces = wheels.flat();
  const styles = faces.map((face) => stylesAt(native(face).getBoundingClientRect()));
  faces.forEach((face, index) => {
    for (const name in styles[index]) native(face).style.setProperty(name, styles[index][name]);
  });
}

function settle(node: Text): void {
  native(odometers.get(node)?.box)?.remove();
  odometers.delete(node);
}

/** Shows `value` on wheels in the place of the node, which has it as plain text. `text` gives the rest. */
function turn(node: Text, text: string, count: number, value: number, decimals: number): void {
  const shape = `${count} ${text.replace(/\p{Nd}/gu, '0')}`;
  node.data = '';
  if (odometers.get(node)?.shape !== shape) {
    settle(node);
    const odometer = build(text, count, shape);
    odometers.set(node, odometer);
    node.after(odometer.box);
    paint(odometer);
  }
  const { wheels, leads } = odometers.get(node)!;
  const steps = round(Math.abs(value) * 10 ** decimals, 4);
  wheels.forEach((faces, index) => {
    const place = wheels.length - 1 - index;
    const unit = 10 ** place;
    const digit = Math.floor(steps / unit);
    // A wheel turns only while all those to its right pass from 9 to 0.
    const share = Math.max((steps % unit) - unit + 1, 0);
    const isLeading = !digit && place > decimals;
    faces.forEach((face, turns) => {
      const plain = `${(digit + turns) % 10}`;
      const data = isLeading && !turns ? '' : (features.numerals?.writeLike(text, plain) ?? plain);
      const shown = native(face).firstChild as Text;
      if (shown.data !== data) shown.data = data;
      native(face).style.translate = `0 ${round((turns - share) * 100, 1)}%`;
    });
    for (const lead of leads[index]) native(lead).style.visibility = isLeading ? 'hidden' : '';
  });
}

/** A counter has the wheels of its goal from the start, and so keeps its final width. */
function count(node: Text, goal: Goal, value: number, rolls: boolean): void {
  if (rolls) turn(node, goal.write(goal.value), goal.digits, value, goal.decimals);
  else settle(node);
}

/** Rolls the first number of a text, if that is the one that moves. */
function show(node: Text, value: Value, decimals: number, rolls: boolean): void {
  const number = typeof value === 'number' ? value : parseFloat(value.replace(/^[^\d.]*/, ''));
  const digits = Math.abs(number).toFixed(decimals).replace('.', '');
  const written = (features.numerals?.toPlain(node.data) ?? node.data).replace(/\D/g, '');
  if (rolls && written.startsWith(digits)) turn(node, node.data, digits.length, number, decimals);
  else settle(node);
}

export const roll = { count, show };

declare module '../dom/feature-registry.js' {
  interface Features {
    roll: typeof roll;
  }
}
