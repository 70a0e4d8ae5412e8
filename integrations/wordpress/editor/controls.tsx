import { RangeControl, SelectControl, TextControl, ToggleControl } from '@wordpress/components';
import { createElement, Fragment, type Element } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { menuOf, PIECES, PRESETS, read, TABLES, USUAL_STAGGER } from './choices.js';
import { change, optionsOf, type Options, type Settings } from './settings.js';
import { COUNTER, PARALLAX, REVEAL, TEXT } from './tags.js';

export interface ControlProps {
  settings: Settings | undefined;
  onChange(settings: Settings | undefined): void;
}

/** The entrance and the text reveal share Delay, Duration and Repeat. */
const TIMED = [REVEAL, TEXT];
const timedIn = (settings?: Settings): string[] => TIMED.filter((tag) => optionsOf(settings, tag));

/** Picks the main option of a timed tag. A new one plays once, or as the other already does. */
function pick(settings: Settings | undefined, tag: string, name: string, value: string) {
  if (!value) return change(settings, tag, undefined);
  const [other] = timedIn(settings);
  const { delay, duration, once } = other ? optionsOf(settings, other)! : ({ once: true } as Options);
  const timing = optionsOf(settings, tag) ? {} : { delay, duration, once };
  return change(settings, tag, { [name]: value, ...timing });
}

export function Entrance({ settings, onChange }: ControlProps): Element {
  const table = TABLES[REVEAL];
  const options = optionsOf(settings, REVEAL);
  const preset = options ? (read(table, options, 'preset') ?? table.preset.default) : '';
  return (
    <SelectControl
      label={__('Entrance', 'springwire')}
      value={preset}
      options={menuOf(PRESETS, preset)}
      onChange={(value) => onChange(pick(settings, REVEAL, 'preset', value))}
    />
  );
}

export function TextReveal({ settings, onChange }: ControlProps): Element {
  const table = TABLES[TEXT];
  const options = optionsOf(settings, TEXT);
  const by = options ? (read(table, options, 'by') ?? table.by.default) : '';
  return (
    <SelectControl
      label={__('Text reveal', 'springwire')}
      value={by}
      options={menuOf(PIECES, by)}
      onChange={(value) => onChange(pick(settings, TEXT, 'by', value))}
    />
  );
}

export function Timing({ settings, onChange }: ControlProps): Element {
  const table = TABLES[REVEAL];
  const tags = timedIn(settings);
  const options = optionsOf(settings, tags[0]);
  const set = (changes: Options): void =>
    onChange(tags.reduce((changed, tag) => change(changed, tag, changes), settings));
  const timeField = (name: 'delay' | 'duration', label: string): Element => (
    <TextControl
      label={label}
      type="number"
      min={0}
      value={String(read(table, options, name) ?? '')}
      placeholder={String(table[name].default)}
      onChange={(typed) => set({ [name]: typed && +typed >= 0 ? +typed : undefined })}
    />
  );
  return (
    <Fragment>
      {timeField('delay', __('Delay (ms)', 'springwire'))}
      {timeField('duration', __('Duration (ms)', 'springwire'))}
      <ToggleControl
        label={__('Repeat', 'springwire')}
        help={__('Plays each time it scrolls into view.', 'springwire')}
        checked={!read(table, options, 'once')}
        onChange={(repeats) => set({ once: repeats ? undefined : true })}
      />
    </Fragment>
  );
}

export function Stagger({ settings, onChange }: ControlProps): Element {
  const stagger = read(TABLES[REVEAL], optionsOf(settings, REVEAL), 'stagger');
  return (
    <ToggleControl
      label={__('Stagger', 'springwire')}
      help={__('The blocks inside come one by one.', 'springwire')}
      checked={typeof stagger === 'number'}
      onChange={(isOn) =>
        onChange(change(settings, REVEAL, { stagger: isOn ? USUAL_STAGGER : undefined }))
      }
    />
  );
}

export function Counter({ settings, onChange }: ControlProps): Element {
  return (
    <ToggleControl
      label={__('Counter', 'springwire')}
      help={__('Counts up to the first number in the text.', 'springwire')}
      checked={!!read(TABLES[COUNTER], optionsOf(settings, COUNTER), 'count')}
      onChange={(isOn) => onChange(change(settings, COUNTER, isOn ? { count: true } : undefined))}
    />
  );
}

/** `isFramed` says that the picture moves inside a frame that stays still. */
export function Parallax({ settings, onChange, isFramed }: ControlProps & { isFramed: boolean }): Element {
  const table = TABLES[PARALLAX];
  const options = optionsOf(settings, PARALLAX);
  const set = (changes?: Options): void => onChange(change(settings, PARALLAX, changes));
  return (
    <Fragment>
      <ToggleControl
        label={__('Parallax', 'springwire')}
        help={isFramed ? undefined : __('The whole image moves, so give it room. In a Cover block it moves inside its frame.', 'springwire')}
        checked={!!options}
        onChange={(isOn) => set(isOn ? { speed: table.speed.default } : undefined)}
      />
      {options && (
        <RangeControl
          label={__('Speed', 'springwire')}
          help={__('Below 0 is slower than the page, and above 0 is faster.', 'springwire')}
          min={-1}
          max={1}
          step={0.05}
          value={read(table, options, 'speed') ?? table.speed.default}
          onChange={(speed = table.speed.default) => set({ speed })}
        />
      )}
    </Fragment>
  );
}
