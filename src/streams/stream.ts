import { checkFunction, checkObject } from '../checks/check.js';
import { toClock, type Clock } from '../frame/clock.js';
import { attempt, frameData, type FrameData } from '../frame/loop.js';
import { Playhead } from '../frame/playhead.js';
import { defined } from '../physics/settings.js';

export interface Observer<T> {
  update?: (value: T) => void;
  complete?: () => void;
  error?: (error: unknown) => void;
}

export interface StreamContext<Props> {
  /** A prop that is a stream has no value yet, and holds its default. */
  initialProps: Props;
  /** Ends the stream after this frame's value. */
  complete(): void;
  /** Ends the stream, and drops this frame's value. */
  error(error: unknown): void;
  /** @internal */
  inputsAreDone(): boolean;
}

type Step<Props, T> = (props: Props, data: FrameData) => T;

/** Its `complete` is called once when the stream ends, however it does. */
export type StreamInit<Props, T> = (
  context: StreamContext<Props>,
) => Step<Props, T> | { update: Step<Props, T>; complete?: () => void };

export type StreamProps<Props> = { [Key in keyof Props]?: Props[Key] | Stream<Props[Key]> } & {
  clock?: Clock | string;
};

/** A started stream. Each frame pulls from the outermost one, so inputs always come first. */
interface Source<T> {
  /** This frame's value, if there is one. It throws the stream's error. */
  pull(data: FrameData): [T] | [];
  isDone(): boolean;
  close(): void;
}

export class Stream<T> {
  /** @internal */
  readonly open: () => Source<T>;
  readonly #clock: Clock;

  /** @internal */
  constructor(open: () => Source<T>, clock: Clock) {
    this.open = open;
    this.#clock = clock;
  }

  start(listener: ((value: T) => void) | Observer<T> = {}): { stop(): void } {
    const observer =
      typeof listener === 'function' ? { update: listener } : checkObject('The listener', listener);
    const source = this.open();
    const stop = (): void => {
      playhead.pause();
      source.close();
    };
    const playhead: Playhead = new Playhead(() => {
      const delta = playhead.time;
      playhead.time = 0;
      try {
        for (const value of source.pull({ ...frameData, delta })) observer.update?.(value);
      } catch (error) {
        stop();
        return void attempt(observer.error ?? console.error, error);
      }
      if (!source.isDone() || !playhead.isPlaying) return;
      stop();
      observer.complete?.();
    });
    playhead.clock = this.#clock;
    playhead.play();
    return { stop };
  }

  pipe<A>(first: (value: T) => A): Stream<A>;
  pipe<A, B>(first: (value: T) => A, second: (value: A) => B): Stream<B>;
  pipe<A, B, C>(first: (value: T) => A, second: (value: A) => B, third: (value: B) => C): Stream<C>;
  pipe(...steps: ((value: never) => unknown)[]): Stream<unknown>;
  pipe(...steps: ((value: never) => unknown)[]): Stream<unknown> {
    for (const step of steps) checkFunction('Each step of pipe', step);
    return this.#through((value) => [
      steps.reduce<unknown>((last, step) => step(last as never), value),
    ]);
  }

  filter(test: (value: T) => unknown): Stream<T> {
    checkFunction('fn', test);
    return this.#through((value) => (test(value) ? [value] : []));
  }

  /** Completes at the first value that fails the test, and drops that value. */
  while(test: (value: T) => unknown): Stream<T> {
    checkFunction('fn', test);
    return this.#through((value) => (test(value) ? [value] : undefined));
  }

  /** A stream of what `convert` makes of each value; if it gives nothing at all, the end. */
  #through<Result>(convert: (value: T) => [Result] | [] | undefined): Stream<Result> {
    return new Stream(() => {
      const source = this.open();
      let isCutShort = false;
      return {
        pull(data) {
          const pulled = source.pull(data);
          const converted = pulled.length ? convert(pulled[0]) : pulled;
          isCutShort = !converted;
          return converted ?? [];
        },
        isDone: () => isCutShort || source.isDone(),
        close: source.close,
      };
    }, this.#clock);
  }
}

function openSource<Props, T>(
  init: StreamInit<Props, T>,
  defaults: object,
  given: object,
): Source<T> {
  const props: Record<string, unknown> = { ...defaults };
  const inputs = new Map<string, Source<unknown>>();
  for (const [key, prop] of Object.entries({ ...defaults, ...given })) {
    if (prop instanceof Stream) inputs.set(key, prop.open());
    else props[key] = prop;
  }
  let isDone = false;
  let failure: { error: unknown } | undefined;
  const started = init({
    initialProps: { ...props } as Props,
    complete: () => (isDone = true),
    error: (error) => (failure = { error }),
    inputsAreDone: () => !inputs.size,
  });
  const steps = typeof started === 'function' ? { update: started } : { ...started };
  checkFunction('What init returns', steps.update);

  return {
    pull(data) {
      for (const [key, input] of inputs) {
        for (const value of input.pull(data)) props[key] = value;
        if (input.isDone() && inputs.delete(key)) input.close();
      }
      const value = failure ? undefined : steps.update(props as Props, data);
      if (failure) throw failure.error;
      return [value as T];
    },
    isDone: () => isDone,
    close() {
      const { complete } = steps;
      steps.complete = undefined;
      for (const input of inputs.values()) input.close();
      complete?.();
    },
  };
}

/** Makes a factory of streams, which give one value a frame. Any prop may itself be a stream. */
export function stream<Props extends object, T>(
  init: StreamInit<Props, T>,
  defaultProps?: Props,
): (props?: StreamProps<Props>) => Stream<T> {
  checkFunction('init', init);
  return (props = {}) => {
    const given = defined(checkObject('props', props));
    return new Stream(() => openSource(init, defaultProps ?? {}, given), toClock(props.clock));
  };
}
