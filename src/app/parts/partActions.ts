import { type Join, newId, type ProjectDocument, type Source } from '../../core/document/document';
import { completeFromLead } from '../../core/document/edits/borrow';
import { leadOf, newPart, openIndex, partsOf, withoutPart, withParts } from '../../core/document/parts';
import { InputError, messageOf } from '../../core/inputError';
import { withPartsInStep } from '../../core/pipeline/keeping';
import { checkFileSize } from '../../formats/bytes/limits';
import { cancelDetection, continueDetection, detectionEnded, stagesOnOpening } from '../detect/run';
import { isAbort } from '../engine';
import { abortError } from '../engine/abort';
import { upToDateTable } from '../engine/derive';
import { openEngine, preparePage } from '../engine/pages';
import { saveAddedFiles } from '../shell/saving';
import { useFocus } from '../store/focus';
import {
  amend,
  cancelGesture,
  editAutomatically,
  partKey,
  replaceProject,
  settledDocument,
  useProject,
} from '../store/project';
import { notifyError } from '../ui';
import { askForDiagrams, type Picked } from './ArticlePicker';

/** The parts for the diagrams that were picked in a file, each to be detected if that is the user's wish. */
export function pickedParts(source: Omit<Source, 'page' | 'dpi'>, { places, join }: Picked): ProjectDocument[] {
  return places.map(({ page, diagram }) => {
    const part = newPart({ ...source, page, dpi: null }, join);
    part.detection = { ...part.detection, pending: stagesOnOpening(), ...(diagram !== undefined && { diagram }) };
    return part;
  });
}

/**
 * Makes a change that leaves another part open, once that part's page is drawn. With a label it is an undo step. The
 * part that is left keeps its reading if that is on its way.
 */
async function changeParts(label: string | null, next: (document: ProjectDocument) => ProjectDocument): Promise<void> {
  const from = partKey(useProject.getState());
  cancelDetection();
  await upToDateTable().catch(() => {});
  const dpi = await preparePage(next(settledDocument()).source);
  if (partKey(useProject.getState()) !== from) throw abortError();
  cancelGesture();
  const changed = next(settledDocument());
  const document = withPartsInStep({ ...changed, source: { ...changed.source, dpi } });
  useFocus.setState({ selectedColumnIds: [], activeCell: null });
  if (label === null) amend(() => document);
  else replaceProject(label, document);
}

/** False if the user has stopped it, or gone elsewhere. */
async function detectOpenPart(): Promise<boolean> {
  const mine = partKey(useProject.getState());
  if (settledDocument().detection.pending.length === 0) return true;
  continueDetection();
  await detectionEnded();
  const document = settledDocument();
  if (partKey(useProject.getState()) !== mine || document.detection.pending.length > 0) return false;
  const lead = leadOf(document);
  if (lead) editAutomatically('Detect', (draft) => completeFromLead(draft, lead), document);
  return true;
}

function showPart(index: number): Promise<void> {
  return changeParts(null, (document) => withParts(document, partsOf(document), index));
}

let detecting = Promise.resolve();

/** Detects the open part, and then in turn each later one that waits for it. Checking begins where detection did. */
export function detectParts(): void {
  const work = async (): Promise<void> => {
    const first = openIndex(settledDocument());
    while (await detectOpenPart()) {
      const document = settledDocument();
      const next = partsOf(document).findIndex(
        ({ detection }, index) => index > openIndex(document) && detection.pending.length > 0,
      );
      if (next < 0) return openIndex(document) > first ? showPart(first) : undefined;
      await showPart(next);
    }
  };
  detecting = work().catch(notifyError);
}

export function partsDetected(): Promise<void> {
  return detecting;
}

export function openPart(index: number): void {
  showPart(index).then(detectParts, notifyError);
}

export function rearrange(label: string, next: (document: ProjectDocument) => ProjectDocument): void {
  changeParts(label, next).catch(notifyError);
}

export function removeOpenPart(): void {
  rearrange('Remove the part', (document) => withoutPart(document, openIndex(document)));
}

async function append(source: Omit<Source, 'page' | 'dpi'>, picked: Picked): Promise<void> {
  const added = pickedParts(source, picked);
  await changeParts('Add a part', (document) =>
    withParts(document, [...partsOf(document), ...added], partsOf(document).length),
  );
  if (added[0].detection.pending.length === 0) useFocus.setState({ step: 'image' });
  detectParts();
}

const TITLES: Record<Join, string> = {
  beside: 'Which diagram has more columns of these samples?',
  below: 'Which diagram has more samples of these columns?',
};

async function addFromFile(given: File, join: Join): Promise<void> {
  const [engine, file] = [openEngine(), newId()];
  if (!engine) return;
  try {
    checkFileSize(given.size);
    await engine.add(file, new Blob([await given.arrayBuffer()]));
  } catch (error) {
    throw isAbort(error) ? error : new InputError(`Cannot open “${given.name}”. ${messageOf(error)}`);
  }
  const picked =
    engine.pageCount(file) > 1
      ? await askForDiagrams({ title: TITLES[join], engine, file })
      : { places: [{ page: 1 }] };
  if (!picked || engine !== openEngine()) return;
  saveAddedFiles();
  await append({ fileName: given.name, file }, { ...picked, join });
}

/** Asks for a diagram, of the open part's file or another, and joins it after the last part. */
export async function addPart(join: Join): Promise<void> {
  const engine = openEngine();
  if (!engine) return;
  const { page, dpi: _dpi, ...source } = settledDocument().source;
  const onFile = (given: File): Promise<void> => addFromFile(given, join).catch(notifyError);
  const picked = await askForDiagrams({ title: TITLES[join], engine, file: source.file, current: page, onFile });
  if (picked) await append(source, { ...picked, join });
}
