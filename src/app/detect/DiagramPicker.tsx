import type { FoundPage } from '../../core/detect/page';
import { runTask } from '../engine';
import { abortError } from '../engine/abort';
import { settledDocument } from '../store/project';
import { askToPick } from '../ui/askToPick';
import styles from '../ui/thumbnails.module.css';

/** The index of the diagram that the user picks. Picking none cancels. */
export async function askForDiagram({ transform, diagrams }: FoundPage, signal: AbortSignal): Promise<number> {
  const { diagram = Infinity } = settledDocument().detection;
  if (diagram < diagrams.length) return diagram;
  const frames = diagrams.map(({ frame }) => frame);
  const options = { document: { ...settledDocument(), transform }, signal, background: true };
  const urls = (await runTask('diagramThumbnails', { frames }, options)).map((blob) => URL.createObjectURL(blob));
  const picked = await askToPick<number>(
    'Which diagram?',
    (pick) => (
      <>
        <p>
          This page has {urls.length} diagrams. If they are parts of one, pick the first, and then choose “Add a part”.
        </p>
        <div className={styles.diagrams}>
          {urls.map((url, index) => (
            <button key={url} type="button" className={styles.thumbnail} onClick={() => pick(index)}>
              <img src={url} alt="" draggable={false} />
              Diagram {index + 1}
            </button>
          ))}
        </div>
      </>
    ),
    signal,
  );
  for (const url of urls) URL.revokeObjectURL(url);
  if (picked === null) throw abortError();
  return picked;
}
