import { axisProblem } from '../../core/document/axis';
import { columnAxis } from '../../core/document/columns';
import type { ProjectDocument } from '../../core/document/document';
import { PROJECT_EXTENSION, writeProject } from '../project';
import { writeSetup } from '../setup/setup';
import { writeStraditize } from '../straditize';
import type { ExportFormat } from './format';
import { wideGrid } from './layouts';

/** A set-up file cannot hold a column that is read without a scale. */
export function withUnscaledIgnored(document: ProjectDocument): ProjectDocument {
  const columns = document.columns.map((column) =>
    axisProblem(columnAxis(document, column)) ? { ...column, ignored: true } : column,
  );
  return { ...document, columns };
}

export const setup: ExportFormat = {
  id: 'setup',
  label: 'Set-up file',
  summary: 'The frame, axes and columns, to use again or on the command line. It holds no cleaning or corrections.',
  endings: ['setup.json', 'json'],
  options: [],
  needs: 'layout',
  onePart: true,
  write: async ({ document }) => writeSetup(withUnscaledIgnored(document)),
  preview: async ({ document }) => ({ type: 'text', text: writeSetup(withUnscaledIgnored(document)) }),
};

export const project: ExportFormat = {
  id: 'project',
  label: 'Project file',
  summary: 'All your work with the original inside. It opens on any computer, and gives the same table there.',
  endings: [PROJECT_EXTENSION.slice(1)],
  options: [],
  needs: 'nothing',
  write: async (source) =>
    writeProject({ document: source.document, original: await source.original(), added: await source.added?.() }),
  async preview({ document }) {
    const grid = [
      ['Part', 'Content'],
      ['Original', document.source.fileName],
      ['Columns', String(document.columns.length)],
      ['Clean-up edits', String(document.cleanups.length)],
      ['Samples that you added or changed', String(document.samples.pinned.length)],
      ['Metadata fields', String(document.metadata.length)],
    ];
    return { type: 'sheets', sheets: [{ name: 'Contents', grid }] };
  },
};

export const straditize: ExportFormat = {
  id: 'straditize',
  label: 'straditize project',
  summary: 'The picture, columns, axes and samples as NetCDF, for straditize or xarray.',
  endings: ['nc'],
  options: [],
  needs: 'values',
  onePart: true,
  async write(source) {
    const { document, pipeline, run } = source;
    return writeStraditize({
      document,
      table: await source.table(),
      reading: await run(pipeline.reading(document)),
      picture: await run(pipeline.picture(document)),
      cleaned: await run(pipeline.cleaned(document)),
    });
  },
  preview: async (source) => ({
    type: 'sheets',
    sheets: [{ name: 'Samples', grid: wideGrid(await source.table(), null) }],
  }),
};
