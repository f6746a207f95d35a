import { DETECTION_STAGES, type DetectionStage, type ProjectDocument } from '../document/document';
import { type Progress, runToEnd } from '../job';
import type { DetectContext } from './context';
import { type DetectionHost, detect, runFinder } from './detect';

export interface DetectAllOptions extends Partial<Pick<DetectionHost, 'chooseDiagram'>> {
  stages?: readonly DetectionStage[];
  report?: (progress: Progress) => void;
}

/** Fills in a document that nobody edits meanwhile. By default it takes the largest diagram. */
export function detectAll(
  given: Pick<DetectContext, 'pipeline' | 'models'> & { document: ProjectDocument },
  { stages = DETECTION_STAGES, report = () => {}, chooseDiagram = async () => 0 }: DetectAllOptions = {},
): Promise<boolean> {
  const context: DetectContext = { ...given, report, run: async (job) => runToEnd(job, report) };
  const { document } = given;
  return detect(
    {
      document: () => document,
      change: (recipe) => recipe(document),
      find: (name) => runFinder(name, context),
      chooseDiagram,
    },
    stages,
  );
}
