import { type ReactElement, useEffect, useRef, useState } from 'react';
import { createRoot } from 'react-dom/client';
import type { PictureEngine } from '../engine/pictureEngine';
import { Button, Dialog } from '../ui';
import styles from './PagePicker.module.css';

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
    <button type="button" className={styles.page} aria-current={current} onClick={onClick}>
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
  return new Promise((resolve) => {
    const root = createRoot(document.createElement('div'));
    const cancel = (): void => answer(null);
    function answer(page: number | null): void {
      signal?.removeEventListener('abort', cancel);
      root.unmount();
      resolve(page);
    }
    signal?.addEventListener('abort', cancel);
    const pages = Array.from({ length: engine.pageCount }, (_, index) => index + 1);
    root.render(
      <Dialog
        title="Which page has the diagram?"
        wide
        onClose={cancel}
        footer={<Button onClick={cancel}>Cancel</Button>}
      >
        {current !== null && <p>Another page starts without frame, columns or corrections. Undo brings them back.</p>}
        <div className={styles.pages}>
          {pages.map((page) => (
            <PageButton
              key={page}
              engine={engine}
              page={page}
              current={page === current}
              onClick={() => answer(page)}
            />
          ))}
        </div>
      </Dialog>,
    );
  });
}
