// The presets that Springwire has.

type Property = 'translate' | 'scale' | 'filter' | 'transform';

export interface BuiltIn {
  /** The one property that it moves by, and that property's first value and, if need be, its last. */
  moves?: [property: Property, from: string, to?: string];
  /** In place of a fade: the insets of a mask that opens, for the share that is still covered. */
  mask?(covered: string): string;
  mayOverflow?: boolean;
}

type Table = Record<string, (distance?: number) => BuiltIn>;

/** How far a mask stands outside the content, so that it cuts no shadow. */
export const CLEAR = '-64px';

const sideways = (px: number): BuiltIn => ({ moves: ['translate', `${px}px`], mayOverflow: true });

const flip = (axis: string, degrees: number) => (): BuiltIn => {
  const turn = (angle: number): string => `perspective(2500px) rotate${axis}(${angle}deg)`;
  return { moves: ['transform', turn(degrees), turn(0)], mayOverflow: true };
};

/** These go before an `@keyframes` of the same name. */
export const RESERVED: Table = {
  fade: () => ({}),
  'fade-up': (distance = 24) => ({ moves: ['translate', `0 ${distance}px`] }),
  'fade-down': (distance = 24) => ({ moves: ['translate', `0 ${-distance}px`] }),
  'slide-left': (distance = 32) => sideways(-distance),
  'slide-right': (distance = 32) => sideways(distance),
  'scale-in': () => ({ moves: ['scale', '0.92'] }),
  'zoom-out': () => ({ moves: ['scale', '1.08'], mayOverflow: true }),
  'blur-in': (distance = 6) => ({ moves: ['filter', `blur(${Math.abs(distance)}px)`] }),
};

/** An author's `@keyframes` of the same name goes before these. */
export const YIELDING: Table = {
  'fade-left': (distance = 24) => sideways(distance),
  'fade-right': (distance = 24) => sideways(-distance),
  'wipe-up': () => ({ mask: (covered) => `${covered} ${CLEAR} 0px` }),
  'wipe-down': () => ({ mask: (covered) => `0px ${CLEAR} ${covered}` }),
  'wipe-left': () => ({ mask: (covered) => `${CLEAR} 0px ${CLEAR} ${covered}` }),
  'wipe-right': () => ({ mask: (covered) => `${CLEAR} ${covered} ${CLEAR} 0px` }),
  rise: () => ({ moves: ['translate', '0 100%'], mask: (covered) => `0px ${CLEAR} ${covered}` }),
  'flip-up': flip('X', -90),
  'flip-down': flip('X', 90),
  'flip-left': flip('Y', -90),
  'flip-right': flip('Y', 90),
  'zoom-in': () => ({ moves: ['scale', '0.6'] }),
};

/** In the order of the alphabet. */
export const builtInNames = (): string[] => Object.keys({ ...RESERVED, ...YIELDING }).sort();
