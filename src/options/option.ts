import { describe, refuse } from '../checks/check.js';
import { whenLoaded } from '../dom/tree/load.js';
import { clean, LONGEST_TEXT, type Note } from './text.js';

/** One kind of option: what it accepts, as attribute text or from script. */
export interface Kind<Value, Input = Value> {
  accepts: string;
  /** Gives nothing for a value that it does not accept. Text comes already cleaned. */
  parse(value: unknown, note: Note): Value | undefined;
  /** Checks a name that a script may yet register, so markup is asked only after load. */
  isKnown?(value: Value): unknown;
  /** Its text is a CSS selector. */
  isSelector?: boolean;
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

export function option<Value, Input>(kind: Kind<Value, Input>): Option<Value | undefined, Input>;
export function option<Value, Input>(
  kind: Kind<Value, Input>,
  fallback: NoInfer<Value>,
): Option<Value, Input>;
export function option(kind: Kind<unknown>, fallback?: unknown): Option {
  return { ...kind, default: fallback };
}

const defaultsByTable = new WeakMap<OptionTable, object>();

export function createValues<Table extends OptionTable>(table: Table): Values<Table> {
  if (!defaultsByTable.has(table)) {
    const entries = Object.entries(table).map(([name, option]) => [name, option.default]);
    defaultsByTable.set(table, Object.fromEntries(entries));
  }
  return Object.create(defaultsByTable.get(table)!);
}

/** Reads one value. A bad one throws or, given a way to `warn`, gives nothing. */
export function readOption<Value>(
  kind: Kind<Value, unknown>,
  label: string,
  given: unknown,
  warn?: (message: string) => void,
): Value | undefined {
  if (given === undefined || given === null) return;
  const isText = typeof given === 'string';
  const isTooLong = isText && given.length > LONGEST_TEXT;
  const accepts = isTooLong ? `at most ${LONGEST_TEXT} characters long` : kind.accepts;
  const remark: Note = (text) => warn?.(`${label} is ${describe(given)}, but ${text}.`);
  const reject = (): void => (warn ? remark(`must be ${accepts}`) : refuse(label, given, accepts));
  const value = isTooLong ? undefined : kind.parse(isText ? clean(given) : given, remark);
  const verify = (): unknown => kind.isKnown!(value!) || reject();
  if (value === undefined) reject();
  else if (kind.isKnown) void (warn ? whenLoaded(verify) : verify());
  return value;
}

/** Sets an option, or with no value returns it to its default. */
export function assign(values: Record<string, unknown>, name: string, value: unknown): void {
  if (value === undefined) delete values[name];
  else values[name] = value;
}
