import { type ReactElement, useEffect, useRef, useState } from 'react';
import type { PictureEngine } from '../engine/pictureEngine';
import { askToPick } from '../ui/askToPick';
import styles from '../ui/thumbnails.module.css';

interface PageButtonProps {
  engine: PictureEngine;
  page: number;
  current: boolean;
  onClick(): void;
}

/** Pages are drawn in turn, so that each shows as soon as it is ready and a choice does not wait for the rest. */
let queue = Promise.resolve();

/** A thesis has hundreds of pages, so each is drawn only once it scrolls into view. */
function PageButton({ engine, page, current, onClick }: PageButtonProps): ReactElement {
  const image = useRef<HTMLImageElement>(null);
  const [failed, setFailed] = useState(false);
  useEffect(() => {
    const element = image.current;
    if (!element) return;
    function show(thumbnail: Blob): void {
      if (element?.isConnected) element.src = URL.createObjectURL(thumbnail);
    }
    const observer = new IntersectionObserver((entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      queue = queue
        .then(async () => {
          if (element.isConnected) show(await engine.thumbnail(page));
        })
        .catch(() => setFailed(true));
    });
    observer.observe(element);
    return () => {
      observer.disconnect();
      URL.revokeObjectURL(element.src);
    };
  }, [engine, page]);
  return (
    <button type="button" className={styles.thumbnail} aria-current={current} onClick={onClick}>
      <img ref={image} alt="" draggable={false} />
      Page {page}
      {failed && ' cannot be shown'}
    </button>
  );
}

/** Shows the pages of a file. Null if the user chooses none, or `signal` aborts. */
export function askForPage(
  engine: PictureEngine,
  current: number | null,
  signal?: AbortSignal,
): Promise<number | null> {
  const pages = Array.from({ length: engine.pageCount }, (_, index) => index + 1);
  return askToPick<number>(
    'Which page has the diagram?',
    (pick) => (
      <>
        {current !== null && <p>Another page starts without frame, columns or corrections. Undo brings them back.</p>}
        <div className={styles.pages}>
          {pages.map((page) => (
            <PageButton key={page} engine={engine} page={page} current={page === current} onClick={() => pick(page)} />
          ))}
        </div>
      </>
    ),
    signal,
  );
}
