/** Lays clips out in time, one after another unless told otherwise. */
export class Placer {
  /** Where the clip placed last starts and ends. */
  start = 0;
  end = 0;
  /** The length of the whole. */
  duration = 0;

  constructor(readonly timeFrame: number) {}

  /** Reads ms, `+200` or `-200` from the last end, `<` for the last start, or `40%` of the frame. */
  find(at: number | string = '+0'): number {
    if (typeof at === 'number') return at;
    if (at === '<' || at === 'with') return this.start;
    const [, sign, digits, unit] = /^([-+]?)([\d.]+)(%|m?s)?$/.exec(at) ?? [];
    const amount = Number(sign + digits) * (unit === 's' ? 1000 : 1);
    if (unit !== '%') return Math.max(amount + (sign ? this.end : 0), 0);
    this.duration = Math.max(this.duration, this.timeFrame);
    return Math.max((amount * this.timeFrame) / 100, 0);
  }

  /** An endless clip runs on beside the rest, so what follows it starts with it. */
  place(start: number, duration: number): void {
    this.start = start;
    this.end = start + (duration < Infinity ? duration : 0);
    this.duration = Math.max(this.duration, this.end);
  }
}
