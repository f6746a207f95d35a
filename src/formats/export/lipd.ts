import { md5 } from '@noble/hashes/legacy.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { strToU8, zipSync } from 'fflate';
import type { ProjectDocument } from '../../core/document/document';
import { InputError } from '../../core/inputError';
import type { Table } from '../../core/table/table';
import { archiveLevels, type Level, levelWarnings } from './archiveLevels';
import { archiveUnits, UNIT_FIELD, unitWarnings } from './archiveUnits';
import { writeDelimited } from './csv';
import type { ExportFormat, ExportSource } from './format';
import { madeUnique, valueColumns } from './layouts';
import type { ExportOptions } from './options';
import { degreesOf, elevationOf, metadataValue, siteWarnings } from './site';

const MISSING = 'NaN';
/** As long as the identifiers that LiPD's own tools make. */
const ID_LENGTH = 20;

type Files = Record<string, string>;

function checksum(text: string): string {
  return bytesToHex(md5(strToU8(text)));
}

interface Variable {
  name: string;
  /** Left out where it is not known. */
  units?: string;
  description?: string;
}

/** LiPD's tools look for depth and age under the names and units of its vocabulary. */
function levelVariable({ heading, measure, unit }: Level): Variable {
  const description = heading;
  if (measure === 'depth') return { name: 'depth', units: unit?.symbol, description };
  if (measure !== 'age') return { name: heading, units: unit?.symbol };
  if (unit.era === 'BC') return { name: heading, units: 'yr BC' };
  if (unit.era === 'AD') return { name: 'year', units: 'yr AD', description };
  if (unit.dating === 'radiocarbon') return { name: 'age14C', units: unit.era ? 'yr 14C BP' : undefined, description };
  return { name: 'age', units: unit.era ? `yr ${unit.era}` : undefined, description };
}

function columnsOf(table: Table, document: ProjectDocument, datasetId: string): object[] {
  const seriesUnits = archiveUnits(table, document).map((unit) => (unit === '‰' ? 'permil' : (unit ?? undefined)));
  const variables: Variable[] = [
    ...archiveLevels(table).map(levelVariable),
    ...table.series.map(({ name }, index) => ({ name, units: seriesUnits[index] })),
  ];
  const names = madeUnique(
    variables.map(({ name }) => name),
    ' ',
  );
  return variables.map(({ units, description }, index) => ({
    number: index + 1,
    variableName: names[index],
    units,
    description,
    TSid: `${datasetId}-${index + 1}`,
  }));
}

function geoOf(document: ProjectDocument): object {
  const coordinates = [degreesOf(document, 'longitude'), degreesOf(document, 'latitude')];
  if (coordinates.includes(null))
    throw new InputError(
      'LiPD needs the site’s latitude and longitude in decimal degrees: Lat and Lon in the metadata.',
    );
  const elevation = elevationOf(document);
  if (elevation !== null) coordinates.push(elevation);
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
  const columns = [...archiveLevels(table).map(({ values }) => values), ...valueColumns(table, precision)];
  const csv = writeDelimited(table.rows.map((_, row) => columns.map((values) => values[row] ?? MISSING)));
  const stem = document.name.normalize('NFD').replace(/\p{M}/gu, '').replace(/\W+/g, '_');
  const filename = `${stem}.paleo1measurement1.csv`;
  // From the content, so that the same table keeps its identity when it is exported again.
  const datasetId = checksum(document.name + csv).slice(0, ID_LENGTH);
  const [citation, doi] = [metadataValue(document, 'Reference'), metadataValue(document, 'DOI')];
  const measurements = {
    tableName: 'paleo1measurement1',
    filename,
    missingValue: MISSING,
    columns: columnsOf(table, document, datasetId),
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
  summary: 'Linked Paleo Data 1.3: the table, the site and the reference.',
  endings: ['lpd'],
  options: ['precision'],
  needs: 'values',
  needsPosition: true,
  metadataFields: [UNIT_FIELD],
  warnings: (table, document) => [
    ...levelWarnings(archiveLevels(table)),
    ...unitWarnings(table, document),
    ...siteWarnings(document),
  ],
  write: async (source, options) => writeBag(await payload(source, options)),
  preview: async (source, options) => ({
    type: 'text',
    text: (await payload(source, options))['data/metadata.jsonld'],
  }),
};
