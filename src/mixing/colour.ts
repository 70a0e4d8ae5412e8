import { clamp, round } from '../physics/math.js';

/** Red, green and blue from 0 to 255, and alpha from 0 to 1. */
export type Rgba = number[];

/** The commonest names. The browser resolves the others, through `color-mix()`. */
const NAMED: Record<string, string> = {
  transparent: '#0000',
  black: '#000',
  white: '#fff',
  gray: '#808080',
  red: '#f00',
  orange: '#ffa500',
  gold: '#ffd700',
  yellow: '#ff0',
  lime: '#0f0',
  green: '#008000',
  teal: '#008080',
  blue: '#00f',
  purple: '#800080',
};

const DEGREES: Record<string, number> = { '': 1, deg: 1, turn: 360, grad: 0.9, rad: 57.29578 };

// Björn Ottosson's OKLab matrices, row by row.
const RGB_TO_CONES = [
  0.4122215, 0.5363325, 0.051446, 0.2119035, 0.6806995, 0.107397, 0.0883025, 0.2817188, 0.6299787,
];
const CONES_TO_RGB = [
  4.0767417, -3.3077116, 0.2309699, -1.268438, 2.6097574, -0.3413194, -0.0041961, -0.7034186,
  1.7076147,
];

function multiply(matrix: number[], [first, second, third]: number[]): number[] {
  return [0, 3, 6].map(
    (row) => matrix[row] * first + matrix[row + 1] * second + matrix[row + 2] * third,
  );
}

function fromHex(digits: string): Rgba {
  const pairs = digits.length < 6 ? digits.replace(/./g, '$&$&') : digits;
  const [red, green, blue, alpha = 255] = pairs.match(/../g)!.map((pair) => parseInt(pair, 16));
  return [red, green, blue, alpha / 255];
}

function fromHsl(hue: number, saturation: number, lightness: number): number[] {
  const chroma = saturation * Math.min(lightness, 1 - lightness);
  return [0, 8, 4].map((offset) => {
    const sector = (((offset + hue / 30) % 12) + 12) % 12;
    return 255 * (lightness - chroma * clamp(Math.min(sector - 3, 9 - sector), -1));
  });
}

/** Reads a hex, `rgb()` or `hsl()` colour, or one of the commonest names. */
export function parseColour(text: string): Rgba | undefined {
  let colour = text.toLowerCase();
  if (Object.hasOwn(NAMED, colour)) colour = NAMED[colour];
  if (/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(colour)) return fromHex(colour.slice(1));

  const [, model, inside] = /^(rgb|hsl)a?\(([^()]*)\)$/.exec(colour) ?? [];
  const parts = inside?.match(/[^\s,/]+/g);
  if (!parts || parts.length < 3 || parts.length > 4) return;
  const share = (part: string, whole: number): number =>
    clamp(parseFloat(part) / (part.endsWith('%') ? 100 : whole));
  const hue = parseFloat(parts[0]) * DEGREES[parts[0].replace(/^[-+.\d]*/, '')];
  const channels =
    model === 'rgb'
      ? parts.slice(0, 3).map((part) => 255 * share(part, 255))
      : fromHsl(hue, share(parts[1], 100), share(parts[2], 100));
  const rgba = [...channels, share(parts[3] ?? '1', 1)];
  return rgba.some(Number.isNaN) ? undefined : rgba;
}

/**
 * Coordinates in which a straight line is a mix in OKLab with premultiplied alpha.
 * They leave out OKLab's last matrix: it is linear, so it would change no mix.
 */
export function toCoordinates([red, green, blue, alpha]: Rgba): number[] {
  const linear = [red, green, blue].map((byte) =>
    byte > 10.31 ? ((byte / 255 + 0.055) / 1.055) ** 2.4 : byte / 255 / 12.92,
  );
  return [...multiply(RGB_TO_CONES, linear).map((cone) => Math.cbrt(cone) * alpha), alpha];
}

/** The colour at these coordinates, kept valid however far a spring overshoots. */
export function formatColour(coordinates: number[]): string {
  const alpha = coordinates[3];
  const cones = coordinates.map((cone) => (alpha > 1e-6 ? cone / alpha : 0) ** 3);
  const bytes = multiply(CONES_TO_RGB, cones).map((light) =>
    Math.round(255 * clamp(light > 0.0031308 ? 1.055 * light ** (1 / 2.4) - 0.055 : 12.92 * light)),
  );
  const opacity = round(clamp(alpha), 3);
  return opacity < 1 ? `rgba(${bytes.join(', ')}, ${opacity})` : `rgb(${bytes.join(', ')})`;
}
