import { NO_DIAGRAM } from '../core/detect/detect';
import { detectAll } from '../core/detect/detectAll';
import type { FoundPage } from '../core/detect/page';
import { axisProblem } from '../core/document/axis';
import type { ProjectDocument } from '../core/document/document';
import { chooseDepthAxis } from '../core/document/edits/detection';
import { doubtedName, openDoubts } from '../core/document/subjects';
import { InputError } from '../core/inputError';
import type { Pipeline } from '../core/pipeline/pipeline';
import { loadModels } from '../models/load';
import type { Option } from './command';
import { checkFound, ORDINAL, type Options, optionalNumber } from './optionValues';
import { showProgress, showStage } from './progress';
import { secondCore } from './secondCore';
import { ownTaxaOf } from './tableOptions';

export const DETECTION_OPTIONS: Record<string, Option> = {
  diagram: { value: 'N', help: 'which of the page’s diagrams to detect, counted from the largest' },
  'depth-axis': { value: 'N', help: 'which of its depth or age axes to use, counted from the nearest' },
  taxa: { value: 'FILE', help: 'a list of the names that you expect, which helps them to be read' },
};

const BY_HAND = 'Set it up in the app, and pass the set-up file with --setup.';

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
  const chooseDiagram = async ({ diagrams }: FoundPage): Promise<number> => {
    diagramCount = diagrams.length;
    checkFound('diagram', diagram ?? 1, diagramCount);
    return (diagram ?? 1) - 1;
  };
  const isFound = await detectAll(
    { pipeline, document, models: () => loadModels(ownTaxa, secondCore()) },
    { report: showStage, chooseDiagram },
  ).finally(() => showProgress(''));
  const { fileName } = document.source;
  if (!isFound) throw new InputError(`${fileName}: ${NO_DIAGRAM} ${BY_HAND}`);
  if (axisProblem(document.depthAxis))
    throw new InputError(`${fileName}: The depth axis could not be read. ${BY_HAND}`);
  const axisCount = document.detection.depthAxes.length;
  if (depthAxis !== undefined) {
    checkFound('depth-axis', depthAxis, axisCount);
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
