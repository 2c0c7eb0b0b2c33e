import { useId, useRef } from 'react';
import { newId } from '../../project/document';
import type { TermName } from './glossary';
import { Label } from './Label';
import type { Options } from './options';
import { Term } from './Term';

interface ChoiceProps<T> {
  label: string;
  term?: TermName;
  bare?: boolean;
  value: T;
  options: Options<T>;
  onChange: (value: T) => void;
}

export function Select<T extends string | number | null>(props: ChoiceProps<T>) {
  const { label, term, bare, value, options, onChange } = props;
  const id = useId();
  return (
    <div className="field">
      <Label {...{ id, term, bare }}>{label}</Label>
      <select
        id={id}
        value={String(value)}
        onChange={(event) => onChange(options[event.target.selectedIndex][0])}
      >
        {options.map(([option, text]) => (
          <option key={option} value={String(option)}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}

/** A few choices, all in sight. */
export function Segments<T extends string | number>(props: ChoiceProps<T> & { titled?: boolean }) {
  const { label, term, titled, value, options, onChange } = props;
  return (
    <div className="field" role="group" aria-label={label}>
      {titled && (
        <span className="label">
          <span aria-hidden>{label}</span>
          {term && <Term of={term} />}
        </span>
      )}
      <div className="segments">
        {options.map(([option, text]) => (
          <button key={option} aria-pressed={option === value} onClick={() => onChange(option)}>
            {text}
          </button>
        ))}
      </div>
    </div>
  );
}

export function Checkbox(props: {
  label: string;
  checked: boolean;
  onChange: (checked: boolean) => void;
}) {
  return (
    <label className="checkbox">
      <input
        type="checkbox"
        checked={props.checked}
        onChange={(event) => props.onChange(event.target.checked)}
      />
      {props.label}
    </label>
  );
}

interface SliderProps {
  label: string;
  term?: TermName;
  /** The value as shown, with its unit. */
  shown: string;
  value: number;
  range: readonly [low: number, high: number, step: number];
  /** All changes of one drag come with the same `gesture`, to make one undo step. */
  onChange: (value: number, gesture: string) => void;
}

export function Slider({
  label,
  term,
  shown,
  value,
  range: [min, max, step],
  onChange,
}: SliderProps) {
  const id = useId();
  const gesture = useRef(id);
  const begin = (): void => {
    gesture.current = newId();
  };
  return (
    <div className="field">
      <div className="slider-head">
        <Label {...{ id, term }}>{label}</Label>
        <span aria-hidden>{shown}</span>
      </div>
      <input
        id={id}
        type="range"
        {...{ min, max, step, value }}
        aria-valuetext={shown}
        onPointerDown={begin}
        onFocus={begin}
        onChange={(event) => onChange(event.target.valueAsNumber, gesture.current)}
      />
    </div>
  );
}
