import type { DetectionStage, ProjectDocument } from '../document/document';
import { mayReframe } from '../document/subjects';
import { stageInputs } from '../pipeline/pipeline';
import { applyMisfits, findMisfits } from './check';
import { applyColumns, findColumns } from './columns';
import type { DetectContext } from './context';
import { applyNames, findNames } from './names';
import { applyPage, type FoundPage, findPage } from './page';
import { applyDepthAxes, applyScales, findDepthAxes, findScales } from './scales';

/** The work on pixels. Each answers with plain data and leaves the document alone, so it can run in a worker. */
const FINDERS = {
  page: findPage,
  columns: findColumns,
  depthAxes: findDepthAxes,
  scales: findScales,
  names: findNames,
  check: findMisfits,
};
export type Finder = keyof typeof FINDERS;
export type Finding<Name extends Finder> = Awaited<ReturnType<(typeof FINDERS)[Name]>>;

export function runFinder<Name extends Finder>(name: Name, context: DetectContext): Promise<Finding<Name>> {
  return FINDERS[name](context) as Promise<Finding<Name>>;
}

/** Where the document lives. It may change while a finder runs. To cancel, a host rejects. */
export interface DetectionHost {
  document(): ProjectDocument;
  /** Resolves at a moment when `change` may be called. */
  find<Name extends Finder>(name: Name, document: ProjectDocument): Promise<Finding<Name>>;
  change(recipe: (document: ProjectDocument) => void): void;
  /** The index of one of the page's diagrams, of which there is at least one. */
  chooseDiagram(page: FoundPage): Promise<number>;
}

export const NO_DIAGRAM = 'No diagram was found in this picture.';

/** What a finding rests on. */
function basis(name: Finder, document: ProjectDocument): string {
  const spans = ['scales', 'names', 'check'].includes(name)
    ? document.columns.map(({ id, start, end }) => [id, start, end])
    : [];
  return JSON.stringify([stageInputs.picture(document), document.frame, spans]);
}

/** Looks again if the user has meanwhile moved what the finding rests on. */
async function find<Name extends Finder>(host: DetectionHost, name: Name): Promise<Finding<Name>> {
  for (;;) {
    const document = host.document();
    const found = await host.find(name, document);
    if (basis(name, document) === basis(name, host.document())) return found;
  }
}

async function detectPage(host: DetectionHost): Promise<void> {
  const isFramedByUser = (): boolean => host.document().frame !== null && !mayReframe(host.document());
  if (isFramedByUser()) return;
  const page = await find(host, 'page');
  if (isFramedByUser() || page.diagrams.length === 0) return;
  const diagram = page.diagrams[await host.chooseDiagram(page)];
  host.change((document) => applyPage(document, page, diagram));
}

async function detectColumns(host: DetectionHost): Promise<void> {
  const found = await find(host, 'columns');
  host.change((document) => applyColumns(document, found));
}

async function detectScales(host: DetectionHost): Promise<void> {
  const axes = await find(host, 'depthAxes');
  host.change((document) => applyDepthAxes(document, axes));
  const scales = await find(host, 'scales');
  host.change((document) => applyScales(document, scales));
}

async function detectNames(host: DetectionHost): Promise<void> {
  const found = await find(host, 'names');
  host.change((document) => applyNames(document, found));
  const misfits = await find(host, 'check');
  host.change((document) => applyMisfits(document, misfits));
}

/** Runs the stages in order, keeping in the document which are left. False if there is no diagram to run them on. */
export async function detect(host: DetectionHost, stages: readonly DetectionStage[]): Promise<boolean> {
  const steps: Record<DetectionStage, () => Promise<void>> = {
    page: () => detectPage(host),
    columns: () => detectColumns(host),
    scales: () => detectScales(host),
    names: () => detectNames(host),
  };
  for (const [index, stage] of stages.entries()) {
    await steps[stage]();
    const { frame, columns, detection } = host.document();
    const isEmpty = !frame || (stage !== 'page' && columns.length === 0);
    const left = isEmpty
      ? []
      : [...new Set([...stages.slice(index + 1), ...detection.pending.filter((one) => !stages.includes(one))])];
    if (left.join() !== detection.pending.join()) host.change((document) => void (document.detection.pending = left));
    if (isEmpty) return false;
  }
  return true;
}
