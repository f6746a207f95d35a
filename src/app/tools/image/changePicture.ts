import type { ProjectDocument, Transform } from '../../../core/document/document';
import { setHorizontal, setTransform } from '../../../core/document/edits/transform';
import { workingSize } from '../../../core/document/transform';
import { InputError } from '../../../core/inputError';
import type { Size } from '../../../core/space';
import { checkImageSize } from '../../../formats/image/common/limits';
import { sourceSize } from '../../engine/pages';
import {
  cancelGesture,
  currentDocument,
  edit,
  previewGesture,
  type Recipe,
  settledDocument,
} from '../../store/project';
import { notify, notifyError } from '../../ui';

export type PictureChange = (transform: Transform, source: Size) => Transform;

function recipeFor(change: PictureChange): Recipe {
  const source = sourceSize();
  if (!source) throw new InputError('The picture is not open yet.');
  const transform = change(settledDocument().transform, source);
  checkImageSize(workingSize(transform, source));
  return (draft) => setTransform(draft, transform, source);
}

function reportLosses(before: ProjectDocument, after: ProjectDocument): void {
  const counts = ({ columns, depthAxis, samples }: ProjectDocument): Record<string, number> => ({
    columns: columns.length,
    'depth marks': depthAxis.marks.length,
    'hand corrections':
      samples.dismissed.length + samples.pinned.flatMap((one) => [one, ...Object.keys(one.corrections)]).length,
  });
  const lost = Object.keys(counts(before)).filter((what) => counts(after)[what] < counts(before)[what]);
  if (lost.length === 0) return;
  const list = new Intl.ListFormat('en-GB').format(lost);
  notify(
    `The ${list} do not fit the picture this way round, so they are set aside. They come back when you turn it back.`,
  );
}

/** One undo step. An InputError says why the picture cannot be changed so. */
export function changePicture(label: string, change: PictureChange): void {
  cancelGesture();
  const before = currentDocument();
  edit(label, recipeFor(change));
  reportLosses(before, currentDocument());
}

export function changeDirection(horizontal: boolean): void {
  const [before, source] = [currentDocument(), sourceSize()];
  if (source) edit('Change the direction of time', (draft) => setHorizontal(draft, horizontal, source));
  reportLosses(before, currentDocument());
}

/** For buttons and gestures, which have no field to show a refusal in. */
export function tryPictureChange(label: string, change: PictureChange): void {
  try {
    changePicture(label, change);
  } catch (error) {
    notifyError(error);
  }
}

/** Shows a change without making it. One that would be refused is not shown; making it will say why. */
export function previewPicture(change: PictureChange): void {
  try {
    previewGesture(recipeFor(change));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}
