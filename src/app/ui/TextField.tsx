import { type ComponentProps, type KeyboardEvent, type ReactElement, useEffect, useId, useState } from 'react';
import { InputError } from '../../core/inputError';
import { Field } from './Field';
import styles from './fields.module.css';
import { parseNumber } from './parseNumber';

type InputProps = Omit<ComponentProps<'input'>, 'value' | 'onChange' | 'className' | 'min' | 'max' | 'type'>;

interface TypedFieldProps extends InputProps {
  label: string;
  /** Keeps the label for screen readers only. */
  hideLabel?: boolean;
  unit?: string;
  /** Looks like plain text until it is pointed at. */
  quiet?: boolean;
}

export interface TextFieldProps extends TypedFieldProps {
  value: string;
  /** Called on Enter or blur, if the text changed. Throw an InputError to refuse it and say why. */
  onCommit(text: string): void;
}

export function TextField(props: TextFieldProps): ReactElement {
  const { label, hideLabel, unit, quiet, value, onCommit, onKeyDown, onBlur, ...rest } = props;
  const id = useId();
  const [draft, setDraft] = useState<{ text: string; over: string; problem?: string } | null>(null);
  // Refused text must not go on hiding a value that has since changed, by undo for example.
  const shown = draft?.problem && draft.over !== value ? null : draft;

  // A press elsewhere can select something else before the browser blurs the field, and the text would go to that.
  const typing = shown !== null;
  useEffect(() => {
    if (!typing) return;
    const leave = ({ target }: Event): void => {
      const input = document.getElementById(id);
      if (target !== input) input?.blur();
    };
    window.addEventListener('pointerdown', leave, true);
    return () => window.removeEventListener('pointerdown', leave, true);
  }, [typing, id]);

  function commit(): boolean {
    if (!shown) return true;
    try {
      if (shown.text !== value) onCommit(shown.text);
      setDraft(null);
      return true;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      setDraft({ text: shown.text, over: value, problem: error.message });
      return false;
    }
  }

  function handleKey(event: KeyboardEvent<HTMLInputElement>): void {
    if (event.nativeEvent.isComposing) return;
    if (event.key === 'Enter' && !commit()) return;
    if (event.key === 'Escape') setDraft(null);
    onKeyDown?.(event);
  }

  return (
    <Field id={id} label={label} hideLabel={hideLabel}>
      <div className={styles.withUnit}>
        <input
          id={id}
          className={styles.input}
          aria-label={hideLabel ? label : undefined}
          aria-invalid={shown?.problem !== undefined}
          aria-describedby={shown?.problem && `${id}-problem`}
          data-quiet={quiet}
          data-committed={shown === null}
          autoComplete="off"
          spellCheck={false}
          value={shown?.text ?? value}
          onChange={(event) => setDraft({ text: event.target.value, over: value })}
          onKeyDown={handleKey}
          onBlur={(event) => {
            commit();
            onBlur?.(event);
          }}
          {...rest}
        />
        {unit && <span className={styles.label}>{unit}</span>}
      </div>
      {shown?.problem && (
        <span id={`${id}-problem`} role="alert" className={styles.problem}>
          {shown.problem}
        </span>
      )}
    </Field>
  );
}

export interface NumberFieldProps extends TypedFieldProps {
  value: number | null;
  onCommit(value: number): void;
  /** Lets the user empty the field. */
  onClear?(): void;
  min?: number;
  max?: number;
  /** Most decimals to show. The value itself is not rounded. */
  decimals?: number;
}

export function NumberField(props: NumberFieldProps): ReactElement {
  const { value, onCommit, onClear, min = -Infinity, max = Infinity, decimals = 10, ...rest } = props;

  function commit(text: string): void {
    if (onClear && text.trim() === '') return onClear();
    const number = parseNumber(text);
    if (number < min) throw new InputError(`Type ${min} or more.`);
    if (number > max) throw new InputError(`Type ${max} or less.`);
    onCommit(number);
  }

  const text = value === null ? '' : String(Number(value.toFixed(decimals)));
  return <TextField inputMode="decimal" value={text} onCommit={commit} {...rest} />;
}
