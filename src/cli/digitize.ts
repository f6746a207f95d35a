import { parse } from 'node:path';
import { InputError } from '../core/inputError';
import { openPages } from '../formats/image/decodeImage';
import { runBatch } from './batch';
import { type Arguments, type Command, describeFailure, reportFailure } from './command';
import { DETECTION_OPTIONS } from './digitizeDetection';
import { digitizeOne, type Work } from './digitizeOne';
import { OUTPUT_OPTIONS, planOutputs } from './digitizeOutputs';
import { readInput } from './files';
import { diagramsIn, type Listed } from './list';
import { ORDINAL, optionalNumber, refuseIdle } from './optionValues';
import { PART_OPTIONS } from './partOptions';
import { READING_OPTIONS } from './readingOptions';

/** The options that name a file to read. */
const INPUT_OPTIONS = ['setup', 'depths', 'names', 'ages', 'taxa'];

/** `name` is what its files are named after. */
type Found = Pick<Work, 'path' | 'label' | 'args'> & { name: string };

async function everyDiagramIn(path: string, args: Arguments): Promise<Found[]> {
  const listed: Listed[] = [];
  for await (const one of diagramsIn(path, await readInput(path, openPages))) listed.push(one);
  if (listed.length === 0) throw new InputError(`${path}: No diagram was found.`);
  return listed.map(({ page, diagram }) => {
    const isAlone = listed.filter((one) => one.page === page).length === 1;
    return {
      path,
      label: `${path}, page ${page}${isAlone ? '' : `, diagram ${diagram}`}`,
      name: `${parse(path).name}-p${page}${isAlone ? '' : `-${diagram}`}.diagram`,
      args: { ...args, options: { ...args.options, page: String(page), diagram: String(diagram) } },
    };
  });
}

async function run(args: Arguments): Promise<void> {
  const { operands, options } = args;
  if (operands.length === 0) throw new InputError('digitize needs a picture or a project to read. See --help.');
  if (options.setup) refuseIdle(options, [...Object.keys(DETECTION_OPTIONS), 'all', 'age-axis'], 'with --setup');
  const isAll = 'all' in options;
  if (isAll) refuseIdle(options, ['page', 'diagram', 'join'], 'with --all');
  if (!isAll && operands.length === 1) refuseIdle(options, ['jobs'], 'on one diagram');
  const jobs = optionalNumber(options, 'jobs', ORDINAL);
  const alsoRead = [...operands, ...INPUT_OPTIONS.flatMap((name) => options[name] ?? [])];
  // Searching takes a while, so a fault of --out is found first.
  if (planOutputs(args, alsoRead).folder === null && isAll)
    throw new InputError('With --all, --out must name a folder.');

  const found: Found[] = [];
  let unsearched = 0;
  for (const path of operands) {
    try {
      found.push(
        ...(isAll
          ? await everyDiagramIn(path, args)
          : [{ path, label: operands.length > 1 ? path : null, name: path, args }]),
      );
    } catch (error) {
      if (operands.length === 1) throw error;
      unsearched++;
      reportFailure(describeFailure(error));
    }
  }
  const plan = found.length > 0 ? planOutputs({ ...args, operands: found.map(({ name }) => name) }, alsoRead) : null;
  const work = found.flatMap((one, index) =>
    plan ? { ...one, folder: plan.folder, destinations: plan.destinations[index] } : [],
  );
  if (!isAll && work.length === 1) return digitizeOne(work[0]);
  const failures = unsearched + (await runBatch(work, jobs));
  if (failures > 0)
    throw new InputError(`${failures} of ${unsearched + work.length} ${isAll ? 'diagrams' : 'files'} failed.`);
}

export const digitize: Command = {
  usage: 'digitize FILE... --out PATH',
  summary: 'Read the diagram in each picture, PDF, project file or straditize project, and write its table.',
  options: {
    setup: {
      value: 'FILE',
      help: 'set-up file (JSON) that gives the frame, axes and columns; without it they are detected',
    },
    ...OUTPUT_OPTIONS,
    ...DETECTION_OPTIONS,
    ...PART_OPTIONS,
    ...READING_OPTIONS,
    jobs: { value: 'N', help: 'how many files of a batch to read at once; by default one for each core' },
  },
  run,
};
