import type { DetectContext } from '../core/detect/context';
import { type DetectionHost, detect, NO_DIAGRAM, runFinder } from '../core/detect/detect';
import { axisProblem } from '../core/document/axis';
import { DETECTION_STAGES, type ProjectDocument } from '../core/document/document';
import { chooseDepthAxis } from '../core/document/edits/detection';
import { doubtedName, openDoubts } from '../core/document/subjects';
import { InputError } from '../core/inputError';
import { runToEnd } from '../core/job';
import type { Pipeline } from '../core/pipeline/pipeline';
import type { Table } from '../core/table/table';
import { loadModels } from '../models/load';
import type { Option } from './command';
import { ORDINAL, type Options, optionalNumber } from './optionValues';
import { ownTaxaOf } from './tableOptions';

export const DETECTION_OPTIONS: Record<string, Option> = {
  diagram: { value: 'N', help: 'which of the page’s diagrams to detect, counted from the largest' },
  'depth-axis': { value: 'N', help: 'which of its depth or age axes to use, counted from the nearest' },
  taxa: { value: 'FILE', help: 'a list of the names that you expect, which helps them to be read' },
};

const BY_HAND = 'Set it up in the app, and pass the set-up file with --setup.';

/** A log keeps no progress, so that there a failure is its one line. */
export function showProgress(stage: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\u001b[K${stage && `${stage}…`}`);
}

export function detectContext(
  pipeline: Pipeline,
  document: ProjectDocument,
  ownTaxa: readonly string[] = [],
): DetectContext {
  const report = ({ stage }: { stage: string }): void => showProgress(stage);
  return { pipeline, document, models: () => loadModels(ownTaxa), report, run: async (job) => runToEnd(job, report) };
}

function checkChoice(option: string, wanted: number, count: number): void {
  if (wanted > count)
    throw new InputError(`--${option} is ${wanted}, but only ${count} ${count === 1 ? 'was' : 'were'} found.`);
}

/** Fills in the document, and returns what the user should be warned of. */
export async function detectDocument(
  pipeline: Pipeline,
  document: ProjectDocument,
  options: Options,
): Promise<string[]> {
  const diagram = optionalNumber(options, 'diagram', ORDINAL);
  const depthAxis = optionalNumber(options, 'depth-axis', ORDINAL);
  const ownTaxa = await ownTaxaOf(options);
  let diagramCount = 0;
  const host: DetectionHost = {
    document: () => document,
    change: (recipe) => recipe(document),
    find: (name) => runFinder(name, detectContext(pipeline, document, ownTaxa)),
    async chooseDiagram({ diagrams }) {
      diagramCount = diagrams.length;
      checkChoice('diagram', diagram ?? 1, diagramCount);
      return (diagram ?? 1) - 1;
    },
  };
  const isFound = await detect(host, DETECTION_STAGES).finally(() => showProgress(''));
  const { fileName } = document.source;
  if (!isFound) throw new InputError(`${fileName}: ${NO_DIAGRAM} ${BY_HAND}`);
  if (axisProblem(document.depthAxis))
    throw new InputError(`${fileName}: The depth axis could not be read. ${BY_HAND}`);
  const axisCount = document.detection.depthAxes.length;
  if (depthAxis !== undefined) {
    checkChoice('depth-axis', depthAxis, axisCount);
    chooseDepthAxis(document, depthAxis - 1);
  }
  return [
    diagram === undefined &&
      diagramCount > 1 &&
      `The page has ${diagramCount} diagrams, and the first was read. Choose with --diagram N.`,
  ].filter((warning) => warning !== false);
}

export function describeDoubts(document: ProjectDocument): string[] {
  return openDoubts(document).map((doubt) => {
    const advice = doubt.answers?.[0]?.remedy.type === 'depth-axis' ? ' Choose with --depth-axis N.' : '';
    return [doubtedName(document, doubt), doubt.message + advice].filter(Boolean).join(': ');
  });
}

/** A table that can be written although scales are missing: their columns are empty throughout. */
export function withUnscaledEmpty(table: Table): Table {
  const rows = table.rows.map((row) => ({
    ...row,
    cells: row.cells.map((cell, index) => (table.series[index].calibration ? cell : { ...cell, value: null })),
  }));
  return { ...table, rows, problems: [] };
}
