import { type ReactElement, useId, useState } from 'react';
import { InputError } from '../../../core/inputError';
import { Button } from '../../ui';
import { currentDocument } from '../../store/project';
import { Field } from '../../ui/Field';
import fields from '../../ui/fields.module.css';
import { parseDepths } from './parseDepths';

interface DepthListProps {
  label: string;
  button: string;
  /** The list that the field edits, which leaving it commits. Without one, only the button does. */
  depths?: readonly number[];
  /** An InputError is shown under the field, which keeps its text. */
  onCommit(this: void, depths: number[]): void;
}

export function DepthList({ label, button, depths, onCommit }: DepthListProps): ReactElement {
  const id = useId();
  const [text, setText] = useState<string | null>(null);
  const [problem, setProblem] = useState<string | null>(null);

  function commit(): void {
    if (text === null) return;
    try {
      onCommit(parseDepths(text, currentDocument().depthAxis.name));
      setText(null);
      setProblem(null);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      setProblem(error.message);
    }
  }

  return (
    <Field id={id} label={label}>
      <textarea
        id={id}
        className={fields.input}
        rows={depths ? 4 : 2}
        placeholder="Type them, or paste a column from a spreadsheet"
        aria-invalid={problem !== null}
        value={text ?? depths?.join('\n') ?? ''}
        onChange={(event) => setText(event.target.value)}
        onBlur={depths && commit}
      />
      {problem && (
        <span role="alert" className={fields.problem}>
          {problem}
        </span>
      )}
      <Button disabled={text === null} onClick={commit}>
        {button}
      </Button>
    </Field>
  );
}
