import { type KeyboardEvent, type ReactElement, useRef, useState } from 'react';
import { InputError } from '../../core/inputError';
import { notify } from '../ui';
import { parseNumber } from '../ui/parseNumber';
import styles from './SampleGrid.module.css';

export interface CellEditorProps {
  label: string;
  shown: string;
  /** The key that opened the editor, which replaces what was shown. */
  typed: string | null;
  /** An InputError keeps the editor open. */
  onCommit(value: number): void;
  /** `key` closed it; null if focus went elsewhere. */
  onClose(key: string | null): void;
}

const CLOSING_KEYS: Record<string, string | undefined> = {
  Enter: 'ArrowDown',
  Tab: 'ArrowRight',
  ArrowDown: 'ArrowDown',
  ArrowUp: 'ArrowUp',
};
const WITH_SHIFT: typeof CLOSING_KEYS = { Enter: 'ArrowUp', Tab: 'ArrowLeft' };

export function CellEditor({ label, shown, typed, onCommit, onClose }: CellEditorProps): ReactElement {
  // Null until something is typed: merely opening a cell must not replace its value with the rounded one.
  const [text, setText] = useState(typed);
  const [refused, setRefused] = useState(false);
  const closed = useRef(false);

  function commit(): boolean {
    try {
      if (text !== null) onCommit(parseNumber(text));
      return true;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      notify(`Not changed. ${error.message}`);
      setRefused(true);
      return false;
    }
  }

  function handleKey(event: KeyboardEvent): void {
    event.stopPropagation();
    const key = event.key === 'Escape' ? event.key : (event.shiftKey ? WITH_SHIFT : CLOSING_KEYS)[event.key];
    if (!key) return;
    event.preventDefault();
    if (key !== 'Escape' && !commit()) return;
    closed.current = true;
    onClose(key);
  }

  return (
    <input
      className={styles.editor}
      aria-label={label}
      aria-invalid={refused}
      inputMode="decimal"
      autoFocus
      value={text ?? shown}
      onFocus={(event) => typed ?? event.target.select()}
      onChange={(event) => {
        setText(event.target.value);
        setRefused(false);
      }}
      onKeyDown={handleKey}
      onDoubleClick={(event) => event.stopPropagation()}
      onBlur={() => {
        if (closed.current) return;
        commit();
        onClose(null);
      }}
    />
  );
}
