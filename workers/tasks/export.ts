import type { DetectContext } from '../../src/core/detect/context';
import { addedFiles } from '../../src/core/document/parts';
import { InputError } from '../../src/core/inputError';
import { openPartOf, projectTable } from '../../src/core/pipeline/projectTable';
import {
  type Content,
  type ExportFormat,
  type ExportSource,
  needsReading,
  PREVIEW_ROWS,
  type Preview,
} from '../../src/formats/export/format';
import type { ExportOptions } from '../../src/formats/export/options';
import { bytesOfFiles } from '../../src/formats/project/files';
import { makeThumbnail } from '../thumbnail';
import { keptProject } from './reading';

export interface ExportParams {
  formatId: string;
  options: ExportOptions;
  original: Blob;
  added: Record<string, Blob>;
}

/** Cut down to what the page shows. */
export type ShownPreview = Exclude<Preview, { type: 'image' }> | { type: 'image'; thumbnail: Blob };

/** Several screens wide. */
const PREVIEW_COLUMNS = 40;

async function formatOf({ formatId }: ExportParams): Promise<ExportFormat> {
  return (await import('../../src/formats/export/registry')).exportById(formatId);
}

async function sourceOf(
  context: DetectContext,
  format: ExportFormat,
  { original, added }: ExportParams,
): Promise<ExportSource> {
  const { pipeline, run } = context;
  const whole = needsReading(format) ? await keptProject(context) : context.document;
  const document = format.onePart ? openPartOf(whole) : whole;
  return {
    document,
    pipeline,
    run,
    original: async () => new Uint8Array(await original.arrayBuffer()),
    added: () => bytesOfFiles(added, addedFiles(document)),
    async table() {
      const { table } = projectTable(document);
      if (table.problems.length > 0) throw new InputError(table.problems[0]);
      if (table.rows.length === 0)
        throw new InputError('There are no samples to export. Add them in the Samples step.');
      return table;
    },
  };
}

export async function exportContent(context: DetectContext, params: ExportParams): Promise<Content> {
  const format = await formatOf(params);
  return format.write(await sourceOf(context, format, params), params.options);
}

export async function exportPreview(context: DetectContext, params: ExportParams): Promise<ShownPreview> {
  const format = await formatOf(params);
  const preview = await format.preview(await sourceOf(context, format, params), params.options);
  if (preview.type === 'image') return { type: 'image', thumbnail: await makeThumbnail(preview.image) };
  if (preview.type === 'text') {
    const lines = preview.text.split('\n', PREVIEW_ROWS + 1);
    return { type: 'text', text: lines.map((line, row) => (row === PREVIEW_ROWS && line ? '…' : line)).join('\n') };
  }
  const sheets = preview.sheets.map(({ name, grid }) => {
    const rows = grid
      .slice(0, PREVIEW_ROWS)
      .map((fields) => (fields.length > PREVIEW_COLUMNS ? [...fields.slice(0, PREVIEW_COLUMNS), '…'] : fields));
    return { name, grid: grid.length > PREVIEW_ROWS ? [...rows, ['…']] : rows };
  });
  return { type: 'sheets', sheets };
}
