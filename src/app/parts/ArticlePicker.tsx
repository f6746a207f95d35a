import { Columns2, FolderOpen, Rows2 } from 'lucide-react';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import { counted } from '../../core/counted';
import type { Join } from '../../core/document/document';
import { useDetectOnOpening } from '../detect/preference';
import type { PictureEngine } from '../engine/pictureEngine';
import { chooseFile } from '../export/files';
import { Button, Checkbox, Hint } from '../ui';
import { askToPick } from '../ui/askToPick';
import thumbnails from '../ui/thumbnails.module.css';
import { PageButton } from './PageButton';
import styles from './parts.module.css';
import { type Listed, useSurvey } from './useSurvey';

export interface Picked {
  /** In the order of the table. Without `diagram`, detection asks if the page has several. */
  places: { page: number; diagram?: number }[];
  /** How each goes on from the one before. */
  join: Join;
}

interface Question {
  title: string;
  engine: PictureEngine;
  file?: string;
  /** The page that is open. */
  current?: number;
  hint?: string;
  /** Several diagrams can be picked as the parts of one. */
  mayJoin?: boolean;
  /** Offers to take the diagram from another file. */
  onFile?(this: void, file: File): Promise<void>;
}

function Thumbnail({ image }: { image: Blob }): ReactElement {
  const element = useRef<HTMLImageElement>(null);
  useEffect(() => {
    const address = URL.createObjectURL(image);
    element.current?.setAttribute('src', address);
    return () => URL.revokeObjectURL(address);
  }, [image]);
  return <img ref={element} alt="" draggable={false} />;
}

function Picker({
  engine,
  file,
  current,
  hint,
  mayJoin,
  onFile,
  pick,
}: Question & { pick(this: void, picked: Picked | null): void }): ReactElement {
  const [isOn, setOn] = useState(useDetectOnOpening.getState().on);
  const { found, failed, done } = useSurvey(engine, file, isOn);
  const [ticked, setTicked] = useState<string[]>([]);
  const nameOf = ({ page, diagram }: Listed): string =>
    found.filter((one) => one.page === page).length > 1
      ? `Diagram ${diagram + 1} on page ${page}`
      : `Diagram on page ${page}`;
  const take = (listed: readonly Listed[], join: Join): void =>
    pick({ places: listed.map(({ page, diagram }) => ({ page, diagram })), join });
  const chosen = ticked.flatMap((name) => found.filter((one) => nameOf(one) === name));
  const pages = Array.from({ length: engine.pageCount(file) }, (_, index) => index + 1);
  return (
    <>
      {hint && <Hint>{hint}</Hint>}
      <div className={styles.survey}>
        {done === null ? (
          <p role="status">
            {isOn || found.length > 0 ? `${counted(found.length, 'diagram')} found.` : 'Pick a page.'}
          </p>
        ) : (
          <>
            <p role="status">Looking for diagrams…</p>
            <progress aria-label="Looking for diagrams" value={done} />
          </>
        )}
        {(done !== null || !isOn) && (
          <Button onClick={() => setOn(!isOn)}>{isOn ? 'Stop looking' : 'Look for diagrams'}</Button>
        )}
        {mayJoin && found.length > 1 && (
          <>
            <Button
              icon={Columns2}
              disabled={chosen.length < 2}
              title="More columns of the same samples"
              onClick={() => take(chosen, 'beside')}
            >
              Join side by side
            </Button>
            <Button
              icon={Rows2}
              disabled={chosen.length < 2}
              title="More samples of the same columns"
              onClick={() => take(chosen, 'below')}
            >
              Join one below another
            </Button>
          </>
        )}
        {onFile && (
          <Button icon={FolderOpen} onClick={() => chooseFile('', (other) => (pick(null), onFile(other)))}>
            From another file…
          </Button>
        )}
      </div>
      {failed.length > 0 && <Hint tone="warning">These pages could not be searched: {failed.join(', ')}.</Hint>}
      <div className={styles.article}>
        <ul className={styles.found} aria-label="Diagrams">
          {found.map((one) => {
            const name = nameOf(one);
            const place = ticked.indexOf(name);
            return (
              <li key={name}>
                <button type="button" className={thumbnails.thumbnail} onClick={() => take([one], 'beside')}>
                  <Thumbnail image={one.thumbnail} />
                  <b>{name}</b>
                  <span title={one.caption ?? undefined}>{one.caption}</span>
                </button>
                {mayJoin && found.length > 1 && (
                  <Checkbox
                    label={place < 0 ? 'It is a part of a longer diagram' : `Part ${place + 1}`}
                    checked={place >= 0}
                    onChange={(on) => setTicked(on ? [...ticked, name] : ticked.toSpliced(place, 1))}
                  />
                )}
              </li>
            );
          })}
        </ul>
        {found.length > 0 && <h3>All pages</h3>}
        <div className={thumbnails.pages}>
          {pages.map((page) => (
            <PageButton
              key={page}
              {...{ engine, file, page }}
              current={page === current}
              onClick={() => pick({ places: [{ page }], join: 'beside' })}
            />
          ))}
        </div>
      </div>
    </>
  );
}

/** Lists the diagrams of a file as they are found, above all its pages. Null if the user picks none, or `signal` aborts. */
export function askForDiagrams(question: Question, signal?: AbortSignal): Promise<Picked | null> {
  return askToPick<Picked | null>(question.title, (pick) => <Picker {...question} pick={pick} />, signal);
}
