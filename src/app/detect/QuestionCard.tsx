import { ChevronLeft, ChevronRight, X } from 'lucide-react';
import type { CSSProperties, ReactElement } from 'react';
import type { Doubt } from '../../core/document/document';
import { answerDoubt } from '../../core/document/edits/answers';
import { doubtedIds } from '../../core/document/subjects';
import { centreOf } from '../../core/read/vector/content';
import { type Box, clamp } from '../../core/space';
import { useView } from '../canvas/view';
import { shownSize, toShown, type Viewport } from '../canvas/viewport';
import { useFocus } from '../store/focus';
import { currentDocument, edit, useDocument } from '../store/project';
import { toolsOf, useActiveTool } from '../tools';
import { Button, IconButton } from '../ui';
import styles from './detect.module.css';
import { ask, columnsLabel, dismiss, doubtsOfStep, placeOf, STEP_OF, useAsking, useQuestion } from './doubts';
import { useDetection } from './run';

/** Screen pixels. The height is the most that a card usually needs. */
const CARD = { width: 340, height: 130, gap: 10 };

/** Next to the place and clear of it: above or below if there is room, or else in the far corner, where it hides least. */
function positionBy(viewport: Viewport, place: Box | null): CSSProperties {
  const { width, height } = shownSize(viewport);
  const within = (left: number): number => clamp(left, CARD.gap, width - CARD.width - CARD.gap);
  if (!place) return { left: within(width), bottom: CARD.gap };
  const [a, b] = [
    toShown(viewport, { x: place.left, y: place.top }),
    toShown(viewport, { x: place.right, y: place.bottom }),
  ];
  const [top, bottom] = [Math.min(a.y, b.y), Math.max(a.y, b.y)];
  const left = within(toShown(viewport, centreOf(place)).x - CARD.width / 2);
  if (height - bottom > CARD.height) return { left, top: Math.max(0, bottom) + CARD.gap };
  if (top > CARD.height) return { left, bottom: Math.max(0, height - top) + CARD.gap };
  return { left: within(width - b.x > a.x ? width : 0), bottom: CARD.gap };
}

function thenAskNext(settle: () => void): void {
  settle();
  const [next] = doubtsOfStep(currentDocument(), useFocus.getState().step);
  if (next) ask(next);
  // After an undo, the question that comes back is the weightiest again.
  useAsking.setState({ key: null });
}

function correctByHand(doubt: Doubt): void {
  useFocus.setState({ step: STEP_OF[doubt.topic], selectedColumnIds: doubtedIds(doubt) });
  useAsking.setState({ hidden: true });
}

/** One doubt at a time, beside what it is about, with its likely answers. */
export function QuestionCard(): ReactElement | null {
  const document = useDocument((whole) => whole);
  const viewport = useView((view) => view.viewport);
  const isDetecting = useDetection(({ running }) => running !== null);
  const { doubts, asked } = useQuestion();
  const [tool, step] = [useActiveTool(), useFocus((focus) => focus.step)];
  const isCalledFor = useAsking(({ key }) => key !== null);
  // Whoever takes up a tool needs the picture, part of which the card would cover.
  if (!asked || isDetecting || (tool !== toolsOf(step)[0] && !isCalledFor)) return null;
  const index = doubts.indexOf(asked);
  const turn = (by: number): void => ask(doubts[(index + by + doubts.length) % doubts.length]);
  return (
    <section
      className={styles.question}
      aria-label="Question"
      style={{ width: CARD.width, ...positionBy(viewport, placeOf(document, asked)) }}
    >
      <header>
        <b>{columnsLabel(document, asked) || 'The diagram'}</b>
        {doubts.length > 1 && (
          <>
            <span>
              {index + 1} of {doubts.length}
            </span>
            <IconButton icon={ChevronLeft} label="Previous question" onClick={() => turn(-1)} />
            <IconButton icon={ChevronRight} label="Next question" onClick={() => turn(1)} />
          </>
        )}
        <IconButton icon={X} label="Put the questions away" onClick={() => useAsking.setState({ hidden: true })} />
      </header>
      <p>{asked.message}</p>
      <div>
        {asked.answers?.map(({ label, remedy }) => (
          <Button
            key={label}
            onClick={() => thenAskNext(() => edit(`Answer “${label}”`, (draft) => answerDoubt(draft, asked, remedy)))}
          >
            {label}
          </Button>
        ))}
        <Button onClick={() => thenAskNext(() => dismiss([asked]))}>Right as it is</Button>
        <Button variant="quiet" onClick={() => correctByHand(asked)}>
          Correct by hand
        </Button>
      </div>
    </section>
  );
}
