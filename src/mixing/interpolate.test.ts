import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { expectRefusal, logged } from '../../test/helpers/core.js';
import { between, check } from '../../test/helpers/property.js';
import { interpolate, mix } from '../core.js';

const numbersIn = (text: string) => text.match(/-?[\d.]+(e-?\d+)?/g)!.map(Number);

/** A colour as the browser resolves it: sRGB from 0 to 255, unrounded and unclipped, and alpha. */
function resolve(colour: string) {
  const probe = document.body.appendChild(document.createElement('i'));
  probe.style.color = `color-mix(in srgb, ${colour}, ${colour})`;
  expect(probe.style.color, colour).not.to.be.empty;
  const [red, green, blue, alpha = 1] = numbersIn(getComputedStyle(probe).color);
  probe.remove();
  return [red * 255, green * 255, blue * 255, alpha];
}

function expectColour(actual: string, expected: string, tolerance = 1) {
  const wanted = resolve(expected);
  resolve(actual).forEach((part, index) => {
    const clipped = Math.min(Math.max(wanted[index], 0), 255);
    expect(part, `${actual} for ${expected}`).to.be.closeTo(clipped, index < 3 ? tolerance : 0.01);
  });
}

describe('mix', () => {
  for (const [from, to, half] of [
    [0, 10, 5],
    [
      [0, 10],
      [10, 30],
      [5, 20],
    ],
    [
      ['0px', 1],
      ['10px', 3],
      ['5px', 2],
    ],
    ['-10px', '20px', '5px'],
    ['1e2px', '.5e1PX', '52.5px'],
    ['0', '10em', '5em'],
    ['10%', 0, '5%'],
    ['10px', '50%', 'calc(5px + 25%)'],
    ['10px', 'var(--gap)', 'calc(5px + calc(0.5 * var(--gap)))'],
    ['0', 'calc(1px + 2%)', 'calc(0.5 * calc(1px + 2%))'],
    [
      'translate3d(0,0,0) rotate(0)',
      'translate3d(2px, 4px, 0) rotate(1turn)',
      'translate3d(1px,2px,0) rotate(0.5turn)',
    ],
    ['0 0 0 #000', '0 4px 8px #0000', '0 2px 4px rgba(0, 0, 0, 0.5)'],
    ['M0 0L10 10z', 'M 10,10 L 20,30 z', 'M5 5L15 20z'],
    ['M0-2l.5.5', 'M2 4l1.5 1.5', 'M1 1l1 1'],
    ['\n  M\n  0 0 L2 2', 'M2 2L4 4', '\n  M\n  1 1 L3 3'],
    ['path("M0 0h10")', 'path("M2 2h20")', 'path("M1 1h15")'],
    ['url(a1.png) 0px', 'url(a1.png) 10px', 'url(a1.png) 5px'],
    ['auto', 'auto', 'auto'],
  ] as any[]) {
    it(`puts ${JSON.stringify(half)} between ${JSON.stringify([from, to])}`, () => {
      expect(logged('warn', () => expect(mix(from, to)(0.5)).to.eql(half))).to.be.empty;
    });
  }

  it('ends exactly, and goes on past its ends', () => {
    expect(mix(0.7, 0.1)(1)).to.equal(0.1);
    expect([-1, 2].map(mix('0px', '10px'))).to.eql(['-10px', '20px']);
  });

  it('gives lengths that the browser accepts for unlike units', () => {
    for (const share of [-0.5, 0, 1e-9, 0.5, 1, 1.5]) {
      expect(CSS.supports('left', mix('10px', '-3em')(share))).to.be.true;
    }
  });

  for (const [from, to] of [
    ['none', 'blur(2px)'],
    ['1px', '1px 2px'],
    ['red', '10px'],
    ['M0 0L1 1', 'M0 0H1'],
    ['a\0', 'a 1'],
    [[1], [1, 2]],
    [1, [1]],
  ] as any[]) {
    it(`warns once and switches between ${JSON.stringify([from, to])}`, () => {
      const warnings = logged('warn', () =>
        expect([0.4, 0.6].map(mix(from, to))).to.eql([from, to]),
      );
      expect(warnings).to.have.length(1);
    });
  }

  it('names a bad argument', () => {
    expectRefusal(() => mix(NaN, 1), 'from');
    expectRefusal(() => mix(0, {} as any), 'to is');
  });
});

describe('mixing colours', () => {
  const byte = fc.integer({ min: 0, max: 255 });
  const opaque = fc.tuple(byte, byte, byte).map((bytes) => `rgb(${bytes.join(', ')})`);
  const colour = fc
    .tuple(byte, byte, byte, fc.constantFrom(1, 0.8, 0.2))
    .map((parts) => `rgba(${parts})`);

  it("agrees with the browser's color-mix() in OKLab", () => {
    check(
      fc.property(colour, colour, fc.integer({ min: 0, max: 100 }), (from, to, percent) =>
        expectColour(
          mix(from, to)(percent / 100),
          `color-mix(in oklab, ${from}, ${to} ${percent}%)`,
        ),
      ),
    );
  });

  it('gives back both ends exactly', () => {
    check(
      fc.property(
        opaque,
        opaque,
        (from, to) => void expect([0, 1].map(mix(from, to))).to.eql([from, to]),
      ),
      1000,
    );
  });

  it('reads hex, rgb(), hsl() and the commonest names as the browser does', () => {
    for (const text of [
      ...['#1aF', '#1af8', '#12abEF', '#12abef80', 'rgb(12% 20% 60% / 40%)', 'RGB(300, -5, 7.4)'],
      ...['hsl(200, 60%, 40%)', 'hsla(-40deg 100% 70% / .5)', 'hsl(0.3turn 50% 50%)'],
      ...['hsl(2rad 50% 50%)', 'hsl(100grad 50% 50%)'],
      ...'black white gray red orange gold yellow lime green Teal blue purple'.split(' '),
    ]) {
      expect(mix(text, text)(0.5)).to.match(/^rgba?\(/);
      expectColour(mix(text, text)(0.5), text);
    }
  });

  it('fades from transparent without passing through grey', () => {
    expect(mix('transparent', '#fff')(0.5)).to.equal('rgba(255, 255, 255, 0.5)');
  });

  it('stays a valid colour of whole numbers in an overshoot', () => {
    check(
      fc.property(colour, colour, between(-3, 4), (from, to, share) => {
        const mixed = mix(from, to)(share);
        expect(mixed).to.match(/^rgb\(\d+, \d+, \d+\)$|^rgba\(\d+, \d+, \d+, 0(\.\d+)?\)$/);
        expect(Math.max(...numbersIn(mixed))).to.be.at.most(255);
      }),
    );
  });

  it('leaves to color-mix() what only the browser can resolve', () => {
    expect(mix('var(--a)', 'currentColor')(0.25)).to.equal(
      'color-mix(in oklab, var(--a), currentColor 25%)',
    );
    for (const other of ['rebeccapurple', 'oklch(0.6 0.1 200)', 'hwb(90 20% 20%)']) {
      expectColour(mix('#888', other)(0.3), `color-mix(in oklab, #888, ${other} 30%)`);
      expectColour(mix('#888', other)(1.3), other);
    }
  });
});

describe('the string parser', () => {
  const pieces = [
    ...'0 1 -1 .5 1e9 1e999 1e-999 - + . e px % # #fff #12 red tomato constructor'.split(' '),
    ...'rgb( hsl( var( calc( url( oklch( ( ) , / M L " none'.split(' '),
    ...[' ', '\0', '\n'],
  ];
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 10 }).map((all) => all.join(''));
  const number = fc.constantFrom('0', '-5', '50%', '1e999', '9'.repeat(400), '.', '1turn', 'none');
  const colour = fc
    .tuple(fc.constantFrom('rgb', 'hsl'), fc.array(number, { minLength: 2, maxLength: 5 }))
    .map(([model, parts]) => `${model}(${parts.join(' ')})`);

  it('never throws, and never makes up a NaN', () => {
    const any = fc.oneof(text, colour, fc.string({ unit: 'binary' }));
    logged('warn', () =>
      check(
        fc.property(any, any, between(-1, 2), (from, to, share) => {
          const mixed = [from, to, from.replace(/1/g, '7')].map((end) => mix(from, end)(share));
          expect(mixed.join()).not.to.match(/NaN|Infinity|undefined/);
        }),
        3000,
      ),
    );
  });

  // A quadratic pattern would need many minutes for any of these.
  it('gets through very long text', () => {
    for (const piece of [' ', '1', 'a', '-', '.', '(', '"', '" ', 'rgb(', 'var(']) {
      const long = piece.repeat(200_000);
      for (const text of [`${long}!`, `rgb(${long}!)`, `"m${long}!`]) {
        expect(mix(text, text)(0.5)).to.be.a('string');
      }
    }
  });
});

describe('interpolate', () => {
  it('maps each segment of a rising or falling range', () => {
    expect([5, 15].map(interpolate([0, 10, 20], [0, 100, 0]))).to.eql([50, 50]);
    expect([10, 2].map(interpolate([10, 0], ['0px', '10px']))).to.eql(['0px', '8px']);
  });

  it('extends, clamps or passes through outside the range', () => {
    const outside = (extrapolate?: any) =>
      [-1, 2].map(interpolate([0, 1], [10, 20], { extrapolate }));
    expect(outside()).to.eql([0, 30]);
    expect(outside('clamp')).to.eql([10, 20]);
    expect(outside('identity')).to.eql([-1, 2]);
  });

  it('eases each segment', () => {
    const map = interpolate([0, 1, 2], [0, 100, 200], { easing: 'easeInQuad' });
    expect([0.5, 1.5].map(map)).to.eql([25, 125]);
  });

  it('steps at a range of no length', () => {
    expect([0, 1, 2].map(interpolate([1, 1], [10, 20]))).to.eql([10, 20, 20]);
  });

  it('names a bad argument', () => {
    for (const range of [[0], [0, 2, 1], [0, NaN], null] as any[]) {
      expectRefusal(() => interpolate(range, [0, 1]), 'range');
    }
    expectRefusal(() => interpolate([0, 1], [0]), 'output');
    expectRefusal(() => interpolate([0, 1], [0, null as any]), 'output');
    expectRefusal(() => interpolate([0, 1], [0, 1], { extrapolate: 'wrap' as any }), 'extrapolate');
  });
});
