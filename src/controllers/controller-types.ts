import type { Config } from '../values/config.js';
import type { Goal } from '../values/spring-value.js';
import type { Result, SharedOptions } from '../values/update.js';

export type KeyOf<Values> = keyof Values & string;
export type Keys<Values> = KeyOf<Values> | readonly KeyOf<Values>[];
export type Goals<Values> = { [Key in keyof Values]?: Goal<Values[Key]> | null };
type PerKey<Values, T> = T | ((key: KeyOf<Values>) => T | undefined);

export interface ControllerOptions<Values> extends SharedOptions<Values> {
  config?: PerKey<Values, Config>;
  /** In ms. */
  delay?: PerKey<Values, number>;
  /** Jumps to the goal. */
  immediate?: PerKey<Values, boolean>;
  /** Jumps there first. */
  from?: Partial<Values>;
  cancel?: boolean | Keys<Values>;
  pause?: boolean | Keys<Values>;
}

export type Script<Values> = (
  next: (update: Update<Values> | readonly Update<Values>[]) => Promise<Result<Values>>,
  stop: (cancel?: boolean, keys?: Keys<Values>) => void,
) => unknown;

/** Options, and where to go: under `to`, or as keys of the update itself. */
export type Update<Values> = ControllerOptions<Values> &
  Goals<Omit<Values, keyof ControllerOptions<Values> | 'to'>> & {
    to?: Goals<Values> | readonly Update<Values>[] | Script<Values>;
  };
