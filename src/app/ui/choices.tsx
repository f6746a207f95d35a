import { RadioGroup } from 'radix-ui';
import { type ReactElement, useId } from 'react';
import { Field } from './Field';
import styles from './fields.module.css';

export interface ChoiceProps<T extends string> {
  label: string;
  hideLabel?: boolean;
  /** Null shows no choice, as for several columns that differ. */
  value: T | null;
  options: readonly { value: T; label: string }[];
  onChange(value: T): void;
  disabled?: boolean;
}

export function Select<T extends string>(props: ChoiceProps<T> & { placeholder?: string }): ReactElement {
  const { label, hideLabel, value, options, onChange, disabled, placeholder = 'Mixed' } = props;
  const id = useId();
  return (
    <Field id={id} label={label} hideLabel={hideLabel}>
      <select
        id={id}
        className={styles.input}
        aria-label={hideLabel ? label : undefined}
        disabled={disabled}
        value={value ?? ''}
        onChange={(event) => onChange(event.target.value as T)}
      >
        {value === null && (
          <option value="" disabled>
            {placeholder}
          </option>
        )}
        {options.map((option) => (
          <option key={option.value} value={option.value}>
            {option.label}
          </option>
        ))}
      </select>
    </Field>
  );
}

export function Segmented<T extends string>(props: ChoiceProps<T>): ReactElement {
  const { label, hideLabel, value, options, onChange, disabled } = props;
  return (
    <div className={styles.field}>
      {!hideLabel && <span className={styles.label}>{label}</span>}
      <RadioGroup.Root
        className={styles.segmented}
        aria-label={label}
        disabled={disabled}
        value={value}
        onValueChange={(chosen) => onChange(chosen as T)}
      >
        {options.map((option) => (
          <RadioGroup.Item key={option.value} value={option.value} className={styles.segment}>
            {option.label}
          </RadioGroup.Item>
        ))}
      </RadioGroup.Root>
    </div>
  );
}

export interface CheckboxProps {
  label: string;
  checked: boolean;
  onChange(checked: boolean): void;
  disabled?: boolean;
}

export function Checkbox({ label, onChange, ...rest }: CheckboxProps): ReactElement {
  return (
    <label className={styles.checkbox}>
      <input type="checkbox" onChange={(event) => onChange(event.target.checked)} {...rest} />
      {label}
    </label>
  );
}
