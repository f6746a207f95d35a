import { md5 } from '@noble/hashes/legacy.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { strToU8, zipSync } from 'fflate';
import type { ProjectDocument } from '../../core/document/document';
import { InputError } from '../../core/inputError';
import type { Table } from '../../core/table/table';
import { writeDelimited } from './csv';
import type { ExportFormat, ExportSource } from './format';
import { levelNames, madeUnique, wideGrid } from './layouts';
import type { ExportOptions } from './options';
import { archiveUnit, degreesOf, metadataValue } from './site';

const MISSING = 'NaN';
/** As long as the identifiers that LiPD's own tools make. */
const ID_LENGTH = 20;

type Files = Record<string, string>;

function checksum(text: string): string {
  return bytesToHex(md5(strToU8(text)));
}

/** `Depth (cm)` is the variable `depth` in `cm`: LiPD's tools look for depth and age under those names. */
function levelVariable(heading: string): { name: string; units: string } {
  const [, name = heading, units = 'unknown'] = /^(.+?)\s*[([](.+)[)\]]$/.exec(heading) ?? [];
  return { name: /^(depth|age)$/i.test(name) ? name.toLowerCase() : name, units };
}

function columnsOf(table: Table, datasetId: string): object[] {
  const variables = [
    ...levelNames(table).map(levelVariable),
    ...table.series.map(({ name }, index) => ({ name, units: archiveUnit(table, index) })),
  ];
  const names = madeUnique(
    variables.map(({ name }) => name),
    ' ',
  );
  return variables.map(({ units }, index) => ({
    number: index + 1,
    variableName: names[index],
    units,
    TSid: `${datasetId}-${index + 1}`,
  }));
}

function geoOf(document: ProjectDocument): object {
  const coordinates = [degreesOf(document, 'longitude'), degreesOf(document, 'latitude')];
  if (coordinates.includes(null))
    throw new InputError(
      'LiPD needs the site’s latitude and longitude in decimal degrees: Lat and Lon in the metadata.',
    );
  // Not 1,200 or 1.200, which may be thousands.
  const elevation = /^(-?\d+(?:\.\d\d?)?)\s*m?$/.exec(metadataValue(document, 'Elevation') ?? '');
  if (elevation) coordinates.push(Number(elevation[1]));
  return {
    type: 'Feature',
    geometry: { type: 'Point', coordinates },
    properties: { siteName: metadataValue(document, 'sitename'), country: metadataValue(document, 'Country') },
  };
}

async function payload(source: ExportSource, { precision }: ExportOptions): Promise<Files> {
  const { document } = source;
  const geo = geoOf(document);
  const table = await source.table();
  const [, ...rows] = wideGrid(table, precision);
  const csv = writeDelimited(rows.map((fields) => fields.map((field) => field ?? MISSING)));
  const stem = document.name.normalize('NFD').replace(/\p{M}/gu, '').replace(/\W+/g, '_');
  const filename = `${stem}.paleo1measurement1.csv`;
  // From the content, so that the same table keeps its identity when it is exported again.
  const datasetId = checksum(document.name + csv).slice(0, ID_LENGTH);
  const [citation, doi] = [metadataValue(document, 'Reference'), metadataValue(document, 'DOI')];
  const measurements = {
    tableName: 'paleo1measurement1',
    filename,
    missingValue: MISSING,
    columns: columnsOf(table, datasetId),
  };
  const metadata = {
    lipdVersion: 1.3,
    dataSetName: document.name,
    datasetId,
    archiveType: metadataValue(document, 'Archive') ?? 'Other',
    createdBy: 'Stratitrace',
    notes: ['Digitized from a diagram.', ...document.metadata.map(({ key, value }) => `${key}: ${value}`)].join('\n'),
    geo,
    pub: citation || doi ? [{ citation, doi }] : undefined,
    paleoData: [{ measurementTable: [measurements] }],
  };
  return { 'data/metadata.jsonld': `${JSON.stringify(metadata, null, 2)}\n`, [`data/${filename}`]: csv };
}

function manifest(files: Files): string {
  return Object.entries(files)
    .map(([path, text]) => `${checksum(text)}  ${path}\n`)
    .join('');
}

/** A BagIt folder (RFC 8493) in a zip. */
function writeBag(data: Files): Uint8Array {
  const sizes = Object.values(data).map((text) => strToU8(text).length);
  const tags = {
    'bagit.txt': 'BagIt-Version: 0.97\nTag-File-Character-Encoding: UTF-8\n',
    'bag-info.txt': `Bag-Software-Agent: Stratitrace\nPayload-Oxum: ${sizes.reduce((a, b) => a + b)}.${sizes.length}\n`,
    'manifest-md5.txt': manifest(data),
  };
  const files = Object.entries({ ...tags, 'tagmanifest-md5.txt': manifest(tags), ...data });
  return zipSync(Object.fromEntries(files.map(([path, text]) => [`bag/${path}`, strToU8(text)])));
}

export const lipd: ExportFormat = {
  id: 'lipd',
  label: 'LiPD',
  summary: 'Linked Paleo Data 1.3. A column with no unit is marked as percent if its values allow it.',
  endings: ['lpd'],
  options: ['precision'],
  needs: 'values',
  needsPosition: true,
  write: async (source, options) => writeBag(await payload(source, options)),
  preview: async (source, options) => ({
    type: 'text',
    text: (await payload(source, options))['data/metadata.jsonld'],
  }),
};
