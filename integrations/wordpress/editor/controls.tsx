import { RangeControl, SelectControl, TextControl, ToggleControl } from '@wordpress/components';
import { createElement, Fragment, type Element } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { OptionTable } from '../../../src/options/option.js';
import { menuOf, PIECES, PRESETS, read, TABLES, USUAL_STAGGER } from './choices.js';
import { change, optionsOf, type Edit, type Options, type Settings } from './settings.js';
import { COUNTER, PARALLAX, REVEAL, TEXT } from './tags.js';

export interface ControlProps {
  /** Those of the first selected block. */
  settings: Settings | undefined;
  /** Those of all. */
  all: (Settings | undefined)[];
  /** Changes of one `field` in a row, as it is typed in or dragged, are one step to undo. */
  onEdit(edit: Edit, field?: string): void;
}

/** The look that WordPress gives its own controls from 6.7 on. */
const MARGINS = { __nextHasNoMarginBottom: true };
export const FIELD = { ...MARGINS, __next40pxDefaultSize: true };

/** No option has this value. */
export const MIXED_CHOICE = { value: ' ', label: __('Mixed', 'springwire'), disabled: true };

/** The entrance and the text reveal share Delay, Duration, Repeat and Play by scrolling. */
const TIMED = [REVEAL, TEXT];
const timedIn = (settings?: Settings): string[] => TIMED.filter((tag) => optionsOf(settings, tag));

/** Picks the main option of a timed tag. A new one plays once, or as the other already does. */
function pick(settings: Settings | undefined, tag: string, name: string, value: string) {
  if (!value) return change(settings, tag, undefined);
  const [other] = timedIn(settings);
  const { delay, duration, once, scrub } = other ? optionsOf(settings, other)! : ({ once: true } as Options);
  const timing = optionsOf(settings, tag) ? {} : { delay, duration, once, scrub };
  return change(settings, tag, { [name]: value, ...timing });
}

interface MenuProps extends ControlProps {
  label: string;
  tag: typeof REVEAL | typeof TEXT;
  option: string;
  choices: string[];
}

function Menu({ label, tag, option, choices, all, onEdit }: MenuProps): Element {
  const table: OptionTable = TABLES[tag];
  const [first, ...others] = all.map((settings) => {
    const options = optionsOf(settings, tag);
    return options ? String(read(table, options, option) ?? table[option].default) : '';
  });
  const isMixed = others.some((other) => other !== first);
  const mixed = isMixed ? [MIXED_CHOICE] : [];
  return (
    <SelectControl
      {...FIELD}
      label={label}
      value={isMixed ? MIXED_CHOICE.value : first}
      options={[...mixed, ...menuOf(choices, first)]}
      onChange={(value) => onEdit((settings) => pick(settings, tag, option, value))}
    />
  );
}

export const Entrance = (props: ControlProps): Element => (
  <Menu {...props} label={__('Entrance', 'springwire')} tag={REVEAL} option="preset" choices={PRESETS} />
);

export const TextReveal = (props: ControlProps): Element => (
  <Menu {...props} label={__('Text reveal', 'springwire')} tag={TEXT} option="by" choices={PIECES} />
);

export function Timing({ settings, onEdit }: ControlProps): Element {
  const table = TABLES[REVEAL];
  const options = optionsOf(settings, timedIn(settings)[0]);
  const set = (changes: Options, field?: string): void =>
    onEdit((own) => timedIn(own).reduce((changed, tag) => change(changed, tag, changes), own), field);
  const isScrubbed = !!read(table, options, 'scrub');
  const timeField = (name: 'delay' | 'duration', label: string): Element => (
    <TextControl
      {...FIELD}
      label={label}
      type="number"
      min={0}
      value={String(read(table, options, name) ?? '')}
      placeholder={String(table[name].default)}
      onChange={(typed) => set({ [name]: typed && +typed >= 0 ? +typed : undefined }, name)}
    />
  );
  return (
    <Fragment>
      {!isScrubbed && timeField('delay', __('Delay (ms)', 'springwire'))}
      {!isScrubbed && timeField('duration', __('Duration (ms)', 'springwire'))}
      <ToggleControl
        {...MARGINS}
        label={__('Repeat', 'springwire')}
        help={__('Plays each time it scrolls into view.', 'springwire')}
        checked={!read(table, options, 'once')}
        onChange={(repeats) => set({ once: repeats ? undefined : true })}
      />
      <ToggleControl
        {...MARGINS}
        label={__('Play by scrolling', 'springwire')}
        help={__('It moves only while the visitor scrolls. With Repeat, it also goes back.', 'springwire')}
        checked={isScrubbed}
        onChange={(isOn) => set({ scrub: isOn || undefined })}
      />
    </Fragment>
  );
}

export function Stagger({ settings, onEdit }: ControlProps): Element {
  const stagger = read(TABLES[REVEAL], optionsOf(settings, REVEAL), 'stagger');
  return (
    <ToggleControl
      {...MARGINS}
      label={__('Stagger', 'springwire')}
      help={__('The blocks inside come one by one.', 'springwire')}
      checked={typeof stagger === 'number'}
      onChange={(isOn) =>
        onEdit((own) => change(own, REVEAL, { stagger: isOn ? USUAL_STAGGER : undefined }))
      }
    />
  );
}

export function Counter({ settings, onEdit }: ControlProps): Element {
  return (
    <ToggleControl
      {...MARGINS}
      label={__('Counter', 'springwire')}
      help={__('Counts up to the first number in the text.', 'springwire')}
      checked={!!read(TABLES[COUNTER], optionsOf(settings, COUNTER), 'count')}
      onChange={(isOn) => onEdit((own) => change(own, COUNTER, isOn ? { count: true } : undefined))}
    />
  );
}

/** A cover's picture always moves inside its frame. With `isImage`, that is a choice. */
export function Parallax({ settings, onEdit, isImage }: ControlProps & { isImage: boolean }): Element {
  const table = TABLES[PARALLAX];
  const options = optionsOf(settings, PARALLAX);
  const isFramed = options?.cover === true;
  const set = (changes?: Options, field?: string): void =>
    onEdit((own) => change(own, PARALLAX, changes), field);
  const first = { speed: table.speed.default, cover: isImage || undefined };
  return (
    <Fragment>
      <ToggleControl
        {...MARGINS}
        label={__('Parallax', 'springwire')}
        help={
          options && (isFramed || !isImage)
            ? __('The picture is enlarged by up to 40%, so that no edge shows.', 'springwire')
            : undefined
        }
        checked={!!options}
        onChange={(isOn) => set(isOn ? first : undefined)}
      />
      {options && isImage && (
        <ToggleControl
          {...MARGINS}
          label={__('Move inside its frame', 'springwire')}
          help={isFramed ? undefined : __('The whole image moves, and can slide over text.', 'springwire')}
          checked={isFramed}
          onChange={(isOn) => set({ cover: isOn || undefined })}
        />
      )}
      {options && (
        <RangeControl
          {...FIELD}
          label={__('Speed', 'springwire')}
          help={__('Below 0 is slower than the page, and above 0 is faster.', 'springwire')}
          min={-1}
          max={1}
          step={0.05}
          value={read(table, options, 'speed') ?? table.speed.default}
          onChange={(speed = table.speed.default) => set({ speed }, 'speed')}
        />
      )}
    </Fragment>
  );
}
