import { describe, refuse } from '../checks/check.js';
import type { FeatureName } from '../dom/feature-registry.js';
import { LONGEST_TEXT, type Note } from './text.js';

/** One kind of option: what it accepts, as attribute text or from script. */
export interface Kind<Value, Input = Value> {
  accepts: string;
  /** Gives nothing for a value that it does not accept. Text comes already cleaned. */
  parse(value: unknown, note: Note): Value | undefined;
  /** Has a value that was read rejected all the same, now or, if it `isMarkup`, later. */
  verify?(value: Value, reject: () => void, isMarkup: boolean): void;
  /** Its text is a CSS selector. */
  isSelector?: boolean;
  /** The features that an effect must have, when such an option is given. */
  needs?: readonly FeatureName[];
  /** Never set: it carries the type that scripts may pass. */
  input?: Input;
}

export interface Option<Value = unknown, Input = Value> extends Kind<Value, Input> {
  default: Value;
}

export type OptionTable = Record<string, Option>;

/** The options as an effect reads them. Own properties were given, and defaults are inherited. */
export type Values<Table extends OptionTable> = { [Name in keyof Table]: Table[Name]['default'] };

/** The options as a script passes them. */
export type Inputs<Table extends OptionTable> = { [Name in keyof Table]?: Table[Name]['input'] };

type Needs = Pick<Kind<unknown>, 'needs'>;

export function option<Value, Input>(
  kind: Kind<Value, Input>,
  fallback?: undefined,
  more?: Needs,
): Option<Value | undefined, Input>;
export function option<Value, Input>(
  kind: Kind<Value, Input>,
  fallback: NoInfer<Value>,
  more?: Needs,
): Option<Value, Input>;
export function option(kind: Kind<unknown>, fallback?: unknown, more?: Needs): Option {
  // It inherits, as a rare kind may be filled in later.
  return Object.assign(Object.create(kind), {
    default: fallback,
    needs: [...(kind.needs ?? []), ...(more?.needs ?? [])],
  });
}

/** Shared options, for an effect in which each of them needs these features. */
export function needing<Table extends OptionTable>(needs: FeatureName[], table: Table): Table {
  const entries = Object.entries(table).map(([name, each]) => [
    name,
    option(each, each.default, { needs }),
  ]);
  return Object.fromEntries(entries);
}

const defaultsByTable = new WeakMap<OptionTable, object>();

export function createValues<Table extends OptionTable>(table: Table): Values<Table> {
  if (!defaultsByTable.has(table)) {
    const entries = Object.entries(table).map(([name, option]) => [name, option.default]);
    defaultsByTable.set(table, Object.fromEntries(entries));
  }
  return Object.create(defaultsByTable.get(table)!);
}

export type Warn = (message: string) => void;

/** Reads one value. Plain markup has no quotes to `tidy` away, and is never refused. */
export function parseOption<Value>(
  kind: Kind<Value, unknown>,
  label: string,
  given: unknown,
  warn?: Warn,
  tidy?: (text: string) => string,
  onRefused?: typeof refuse,
): Value | undefined {
  if (given === undefined || given === null) return;
  const isText = typeof given === 'string';
  const isTooLong = isText && given.length > LONGEST_TEXT;
  const accepts = isTooLong ? `at most ${LONGEST_TEXT} characters long` : kind.accepts;
  const remark: Note = (text) => warn?.(`${label} is ${describe(given)}, but ${text}.`);
  const reject = (): void =>
    warn ? remark(`must be ${accepts}`) : onRefused!(label, given, accepts);
  const value = isTooLong ? undefined : kind.parse(isText && tidy ? tidy(given) : given, remark);
  if (value === undefined) reject();
  else kind.verify?.(value, reject, !!warn);
  return value;
}

/** Sets an option, or with no value returns it to its default. */
export function assign(values: Record<string, unknown>, name: string, value: unknown): void {
  if (value === undefined) delete values[name];
  else values[name] = value;
}
