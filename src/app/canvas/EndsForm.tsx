import { type ReactElement, type ReactNode, useState } from 'react';
import { messageOf } from '../../core/inputError';
import { clamp, type Point } from '../../core/space';
import styles from './MarkEditor.module.css';
import { useView } from './view';
import { shownSize, toShown } from './viewport';

/** Screen pixels. The form stands beside the two ends, whose numbers are above or below them. */
const BOX = { width: 240, height: 130, gap: 24 };

export interface Ends {
  from: Point;
  to: Point;
  onClose(): void;
}

interface Props extends Ends {
  label: string;
  /** What it throws is shown in the form, which then stays open. */
  onCommit(): void;
  children: ReactNode;
}

/** Where the numbers of a scale bar or an axis are typed. */
export function EndsForm({ from, to, label, onCommit, onClose, children }: Props): ReactElement {
  const viewport = useView((view) => view.viewport);
  const [problem, setProblem] = useState<string | null>(null);
  const [a, b, { width, height }] = [toShown(viewport, from), toShown(viewport, to), shownSize(viewport)];
  const right = Math.max(a.x, b.x) + BOX.gap;
  const left = right + BOX.width <= width ? right : Math.min(a.x, b.x) - BOX.gap - BOX.width;
  return (
    <form
      className={styles.editor}
      aria-label={label}
      style={{
        left: clamp(left, 0, width - BOX.width),
        top: clamp(b.y - BOX.height / 2, 0, height - BOX.height),
        width: BOX.width,
      }}
      onSubmit={(event) => {
        event.preventDefault();
        try {
          onCommit();
          onClose();
        } catch (error) {
          setProblem(messageOf(error));
        }
      }}
      onKeyDown={(event) => event.key === 'Escape' && onClose()}
    >
      <strong>{label}</strong>
      {children}
      {problem && <p role="alert">{problem}</p>}
    </form>
  );
}
