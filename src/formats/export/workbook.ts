import { strToU8, zipSync } from 'fflate';
import { InputError } from '../../core/inputError';
import { escapeXml, XML_DECLARATION } from '../bytes/xml';
import type { Field, Sheet } from './format';

// Written here because the usual libraries pack large sheets in blob: workers, which the page's security policy forbids.

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const MOST_ROWS = 1_048_576;
/** In characters: room for a number, and for most names. */
const WIDTH = { least: 10, most: 48 };

const STYLE = { text: 1, heading: 2 };
/** Text has the number format for text (49), so that =1+1 stays text even after its cell is edited. */
const STYLES = [
  `<styleSheet ${MAIN}><fonts count="2">`,
  ...['', '<b/>'].map((weight) => `<font>${weight}<sz val="11"/><name val="Calibri"/></font>`),
  '</fonts><fills count="2">',
  ...['none', 'gray125'].map((pattern) => `<fill><patternFill patternType="${pattern}"/></fill>`),
  '</fills><borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs>',
  '<cellXfs count="3"><xf numFmtId="0" fontId="0" xfId="0"/>',
  ...[0, 1].map((font) => `<xf numFmtId="49" fontId="${font}" xfId="0" applyNumberFormat="1" applyFont="1"/>`),
  '</cellXfs><cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>',
].join('');

function columnLetters(index: number): string {
  return (index < 26 ? '' : columnLetters(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}

function cellXml(field: Field, column: number, row: number): string {
  if (field === null || field === '') return '';
  const cell = `c r="${columnLetters(column)}${row + 1}"`;
  if (typeof field === 'number') return `<${cell}><v>${field}</v></c>`;
  if (typeof field === 'boolean') return `<${cell} t="b"><v>${Number(field)}</v></c>`;
  // Excel reads _x0041_ as an escape for A.
  const text = escapeXml(field).replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
  const style = row === 0 ? STYLE.heading : STYLE.text;
  return `<${cell} s="${style}" t="inlineStr"><is><t xml:space="preserve">${text}</t></is></c>`;
}

function sheetXml({ name, grid }: Sheet): string {
  if (grid.length > MOST_ROWS)
    throw new InputError(`The sheet ${name} has more rows than Excel takes. Export the long table instead.`);
  const columns = grid[0].map((_, index) => {
    const longest = grid.reduce(
      (most, { [index]: one }) => Math.max(most, typeof one === 'string' ? one.length : 0),
      0,
    );
    const width = Math.min(WIDTH.most, Math.max(WIDTH.least, longest + 2));
    return `<col min="${index + 1}" max="${index + 1}" width="${width}" customWidth="1"/>`;
  });
  const rows = grid.map(
    (fields, row) => `<row r="${row + 1}">${fields.map((field, column) => cellXml(field, column, row)).join('')}</row>`,
  );
  const pane = '<pane xSplit="1" ySplit="1" topLeftCell="B2" activePane="bottomRight" state="frozen"/>';
  const view = `<sheetViews><sheetView workbookViewId="0">${pane}</sheetView></sheetViews>`;
  return `<worksheet ${MAIN}>${view}<cols>${columns.join('')}</cols><sheetData>${rows.join('')}</sheetData></worksheet>`;
}

interface Part {
  path: string;
  type: string;
  xml: string;
}

function relationsXml(targets: readonly Omit<Part, 'xml'>[]): string {
  const items = targets.map(
    ({ path, type }, index) => `<Relationship Id="rId${index + 1}" Type="${RELATIONS}/${type}" Target="${path}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${items.join('')}</Relationships>`;
}

function contentTypesXml(parts: readonly Part[]): string {
  const prefix = 'application/vnd.openxmlformats';
  return [
    `<Types xmlns="${SCHEMAS}/package/2006/content-types">`,
    `<Default Extension="rels" ContentType="${prefix}-package.relationships+xml"/>`,
    '<Default Extension="xml" ContentType="application/xml"/>',
    ...parts.map(
      ({ path, type }) =>
        `<Override PartName="/xl/${path}" ContentType="${prefix}-officedocument.spreadsheetml.${type}+xml"/>`,
    ),
    '</Types>',
  ].join('');
}

/** An XLSX file. The first row of each sheet is its header, and the sheets' names are ours, not the user's. */
export function writeWorkbook(sheets: readonly Sheet[]): Uint8Array {
  const linked: Part[] = [
    ...sheets.map((sheet, i) => ({ path: `worksheets/sheet${i + 1}.xml`, type: 'worksheet', xml: sheetXml(sheet) })),
    { path: 'styles.xml', type: 'styles', xml: STYLES },
  ];
  const list = sheets.map(({ name }, i) => `<sheet name="${name}" sheetId="${i + 1}" r:id="rId${i + 1}"/>`).join('');
  const book = `<workbook ${MAIN} xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews><sheets>${list}</sheets></workbook>`;
  const parts = [{ path: 'workbook.xml', type: 'sheet.main', xml: book }, ...linked];
  const files = [
    ['[Content_Types].xml', contentTypesXml(parts)],
    ['_rels/.rels', relationsXml([{ path: 'xl/workbook.xml', type: 'officeDocument' }])],
    ['xl/_rels/workbook.xml.rels', relationsXml(linked)],
    ...parts.map(({ path, xml }) => [`xl/${path}`, xml]),
  ];
  return zipSync(Object.fromEntries(files.map(([path, xml]) => [path, strToU8(XML_DECLARATION + xml)])));
}
