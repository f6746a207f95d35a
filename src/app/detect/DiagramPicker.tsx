import { createRoot } from 'react-dom/client';
import type { FoundPage } from '../../core/detect/page';
import { runTask } from '../engine';
import { abortError } from '../engine/abort';
import styles from '../shell/PagePicker.module.css';
import { settledDocument } from '../store/project';
import { Button, Dialog } from '../ui';

/** The index of the diagram that the user picks. Picking none cancels. */
export async function askForDiagram({ transform, diagrams }: FoundPage, signal: AbortSignal): Promise<number> {
  const frames = diagrams.map(({ frame }) => frame);
  const options = { document: { ...settledDocument(), transform }, signal, background: true };
  const urls = (await runTask('diagramThumbnails', { frames }, options)).map((blob) => URL.createObjectURL(blob));
  return new Promise((resolve, reject) => {
    const root = createRoot(document.createElement('div'));
    const cancel = (): void => answer(null);
    function answer(index: number | null): void {
      signal.removeEventListener('abort', cancel);
      root.unmount();
      for (const url of urls) URL.revokeObjectURL(url);
      if (index === null) reject(abortError());
      else resolve(index);
    }
    signal.addEventListener('abort', cancel);
    root.render(
      <Dialog title="Which diagram?" wide onClose={cancel} footer={<Button onClick={cancel}>Cancel</Button>}>
        <p>This page has {urls.length} diagrams. A project holds one: open the file again for another.</p>
        <div className={styles.pages}>
          {urls.map((url, index) => (
            <button key={url} type="button" className={styles.page} onClick={() => answer(index)}>
              <img src={url} alt="" draggable={false} />
              Diagram {index + 1}
            </button>
          ))}
        </div>
      </Dialog>,
    );
  });
}
