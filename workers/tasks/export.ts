import type { DetectContext } from '../../src/core/detect/context';
import { InputError } from '../../src/core/inputError';
import { deriveTable } from '../../src/core/table/table';
import {
  type Content,
  type ExportFormat,
  type ExportSource,
  PREVIEW_ROWS,
  type Preview,
} from '../../src/formats/export/format';
import type { ExportOptions } from '../../src/formats/export/options';
import { makeThumbnail } from '../thumbnail';

export interface ExportParams {
  formatId: string;
  options: ExportOptions;
  original: Blob;
}

/** Cut down to what the page shows. */
export type ShownPreview = Exclude<Preview, { type: 'image' }> | { type: 'image'; thumbnail: Blob };

/** Several screens wide. */
const PREVIEW_COLUMNS = 40;

async function formatOf({ formatId }: ExportParams): Promise<ExportFormat> {
  return (await import('../../src/formats/export/registry')).exportById(formatId);
}

function sourceOf({ pipeline, document, run }: DetectContext, original: Blob): ExportSource {
  return {
    document,
    pipeline,
    run,
    original: async () => new Uint8Array(await original.arrayBuffer()),
    async table() {
      const table = deriveTable(document, await run(pipeline.reading(document)));
      if (table.problems.length > 0) throw new InputError(table.problems[0]);
      if (table.rows.length === 0)
        throw new InputError('There are no samples to export. Add them in the Samples step.');
      return table;
    },
  };
}

export async function exportContent(context: DetectContext, params: ExportParams): Promise<Content> {
  return (await formatOf(params)).write(sourceOf(context, params.original), params.options);
}

export async function exportPreview(context: DetectContext, params: ExportParams): Promise<ShownPreview> {
  const preview = await (await formatOf(params)).preview(sourceOf(context, params.original), params.options);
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
