import { type ReactElement, useEffect, useRef, useState } from 'react';
import type { PictureEngine } from '../engine/pictureEngine';
import styles from '../ui/thumbnails.module.css';

interface PageButtonProps {
  engine: PictureEngine;
  file: string | undefined;
  page: number;
  current: boolean;
  onClick(): void;
}

/** Pages are drawn in turn, so that each shows as soon as it is ready and a choice does not wait for the rest. */
let queue = Promise.resolve();

/** A thesis has hundreds of pages, so each is drawn only once it scrolls into view. */
export function PageButton({ engine, file, page, current, onClick }: PageButtonProps): ReactElement {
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
          if (element.isConnected) show(await engine.thumbnail(page, file));
        })
        .catch(() => setFailed(true));
    });
    observer.observe(element);
    return () => {
      observer.disconnect();
      URL.revokeObjectURL(element.src);
    };
  }, [engine, file, page]);
  return (
    <button type="button" className={styles.thumbnail} aria-current={current} onClick={onClick}>
      <img ref={image} alt="" draggable={false} />
      Page {page}
      {failed && ' cannot be shown'}
    </button>
  );
}
