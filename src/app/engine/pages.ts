import type { Place } from '../../../workers/openFiles';
import { workingSize } from '../../core/document/transform';
import type { Size } from '../../core/space';
import { useDerived } from '../store/derived';
import { currentDocument, useProject } from '../store/project';
import { abortError } from './abort';
import { trackJob } from './jobs';
import type { PictureEngine } from './pictureEngine';

/** The open file, with the size of each rendering that the document has named, so that undo finds it at once. */
let open: { engine: PictureEngine; sizes: Map<string, Size> } | null = null;

function keyOf({ file = '', page, dpi }: Place): string {
  return `${file}/${page}@${dpi}`;
}

/** The size of the document's page before its transform; null while no picture is open. */
export function sourceSize(): Size | null {
  return open?.sizes.get(keyOf(currentDocument().source)) ?? null;
}

function followSize(): void {
  const source = sourceSize();
  if (!source) return;
  const pictureSize = workingSize(currentDocument().transform, source);
  const shown = useDerived.getState().pictureSize;
  if (pictureSize.width !== shown?.width || pictureSize.height !== shown.height) useDerived.setState({ pictureSize });
}

/** Keeps `pictureSize` that of the document's working picture, until the function that it returns is called. */
export function startFollowingPage(engine: PictureEngine, size: Size): () => void {
  const sizes = new Map([[keyOf(currentDocument().source), size]]);
  open = { engine, sizes };
  const unsubscribe = useProject.subscribe(followSize);
  return () => {
    unsubscribe();
    open = null;
  };
}

export function openEngine(): PictureEngine | null {
  return open?.engine ?? null;
}

/** Comes before any edit of the page or resolution: it fails if they cannot be shown, and returns the dpi to store. */
export function preparePage(choice: Place): Promise<number | null> {
  return trackJob('Opening the page', async (signal) => {
    const mine = open;
    if (!mine) throw abortError();
    const { size, dpi } = await mine.engine.showPage(choice, currentDocument().parts !== undefined);
    if (signal.aborted || open !== mine) throw abortError();
    const key = keyOf({ ...choice, dpi });
    if (!mine.sizes.has(key)) mine.sizes.set(key, size);
    return dpi;
  });
}
