import { newDocument } from '../core/document/document';
import { InputError } from '../core/inputError';
import { runToEnd } from '../core/job';
import { Pipeline } from '../core/pipeline/pipeline';
import { articleReference, captionNear, findOnPage, prospectOf } from '../formats/article/survey';
import { writeDelimited } from '../formats/export/csv';
import { DEFAULT_OPTIONS } from '../formats/export/options';
import type { Pages } from '../formats/image/common/pages';
import { openPages } from '../formats/image/decodeImage';
import { loadModels } from '../models/load';
import { type Arguments, type Command, describeFailure } from './command';
import { aboutFile, readInput } from './files';
import { showProgress, showStage } from './progress';
import { secondCore } from './secondCore';

export interface Listed {
  /** Both counted from 1, as `--page` and `--diagram` take them. */
  page: number;
  diagram: number;
  caption: string | null;
}

async function listPage(pages: Pages, page: number): Promise<Listed[]> {
  if ((await prospectOf(pages, page)) === 0) return [];
  const image = await pages.decode({ page, dpi: null, mayReduce: true });
  const document = { ...newDocument(''), source: { fileName: '', page, dpi: image.dpi } };
  const found = await findOnPage({
    pipeline: new Pipeline(image),
    document,
    models: () => loadModels([], secondCore()),
    report: showStage,
    run: async (job) => runToEnd(job, showStage),
  });
  return (
    found?.diagrams.map(({ frame }, index) => ({
      page,
      diagram: index + 1,
      caption: captionNear(image, found, frame),
    })) ?? []
  );
}

/** Page by page, as they are found. A page that cannot be searched is a warning, and the rest go on. */
export async function* diagramsIn(path: string, pages: Pages): AsyncGenerator<Listed> {
  for (let page = 1; page <= pages.count; page++) {
    showProgress(`Page ${page} of ${pages.count}`);
    const listed = await aboutFile(path, () =>
      listPage(pages, page).catch((error: unknown) => {
        if (pages.count === 1) throw error;
        console.error(`Warning: ${path}: Page ${page} could not be searched. ${describeFailure(error)}`);
        return [];
      }),
    );
    showProgress('');
    yield* listed;
  }
}

function print(...fields: (string | number | null)[]): void {
  process.stdout.write(writeDelimited([fields], { ...DEFAULT_OPTIONS, separator: 'tab' }));
}

async function run({ operands }: Arguments): Promise<void> {
  if (operands.length !== 1) throw new InputError('list takes one picture or PDF. See --help.');
  const pages = await readInput(operands[0], openPages);
  const { title, doi } = await articleReference(pages);
  if (title) console.error(`Title: ${title}`);
  if (doi) console.error(`DOI: ${doi}`);
  print('page', 'diagram', 'caption');
  for await (const { page, diagram, caption } of diagramsIn(operands[0], pages)) print(page, diagram, caption);
}

export const list: Command = {
  usage: 'list FILE',
  summary: 'List the diagrams in a PDF or a picture, with page, number and caption, as a table with tabs.',
  options: {},
  run,
};
