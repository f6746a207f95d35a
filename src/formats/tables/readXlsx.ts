import { InputError } from '../../core/inputError';
import { damaged } from '../bytes/damage';
import { unzipBounded } from '../bytes/unzip';
import { type Cell, checkCellCount, cleanText, isComment, type Sheet, type SheetRow } from './sheet';

/** The XML of about as many cells as a table may have. */
const MAX_XML_BYTES = 96 * 2 ** 20;
/** The built-in number formats that show a date or a time. */
const DATE_FORMATS = [14, 15, 16, 17, 18, 19, 20, 21, 22, 45, 46, 47];
const ENTITIES: Partial<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const LAST_CODE_POINT = 0x10ffff;

interface Element {
  attributes: string;
  content: string;
}

/** The elements of one name, none of which holds another. It passes over the text once, whatever the text is. */
function* elements(xml: string, name: string): Generator<Element> {
  const opening = new RegExp(`<(\\w{1,20}:)?${name}(?=[\\s/>])`, 'g');
  for (let match = opening.exec(xml); match; match = opening.exec(xml)) {
    const tagEnd = xml.indexOf('>', opening.lastIndex);
    const end = xml[tagEnd - 1] === '/' ? tagEnd : xml.indexOf(`</${match[1] ?? ''}${name}>`, tagEnd);
    if (tagEnd < 0 || end < 0) throw damaged('XLSX', 'a part of it breaks off');
    yield { attributes: xml.slice(opening.lastIndex, tagEnd), content: xml.slice(tagEnd + 1, end) };
    opening.lastIndex = end;
  }
}

function inside(xml: string, name: string): string {
  return elements(xml, name).next().value?.content ?? '';
}

function unescaped(text: string): string {
  return text.replace(/&(\w+);|&#(x[\da-f]+|\d+);|_(x[\da-f]{4})_/gi, (all, name?: string, ...codes: string[]) =>
    name
      ? (ENTITIES[name] ?? all)
      : String.fromCodePoint(Math.min(Number(`0${codes[0] ?? codes[1]}`), LAST_CODE_POINT)),
  );
}

function attribute({ attributes }: Element, name: string): string {
  return unescaped(new RegExp(`[\\s:]${name}=(["'])(.*?)\\1`).exec(attributes)?.[2] ?? '');
}

/** The runs of a text, without the guide to its pronunciation that may follow them. */
function textOf(xml: string): string {
  const runs = Array.from(elements(xml.split('<rPh', 1)[0], 't'), ({ content }) => content);
  return cleanText(unescaped(runs.join('')));
}

/** For each cell style, whether it shows its number as a date. */
function dateStyles(styles: string): boolean[] {
  const dates = new Set(DATE_FORMATS);
  for (const format of elements(inside(styles, 'numFmts'), 'numFmt')) {
    const code = attribute(format, 'formatCode').slice(0, 255);
    if (/[dmyhs]/i.test(code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '')))
      dates.add(Number(attribute(format, 'numFmtId')));
  }
  return Array.from(elements(inside(styles, 'cellXfs'), 'xf'), (one) => dates.has(Number(attribute(one, 'numFmtId'))));
}

function readCell(cell: Element, strings: readonly string[], dates: readonly boolean[]): Cell {
  const type = attribute(cell, 't');
  if (type === 'inlineStr') return textOf(cell.content);
  const value = inside(cell.content, 'v');
  if (value === '') return type !== 'str' && /<(\w+:)?f[\s>]/.test(cell.content) ? '#FORMULA!' : '';
  if (type === 's') return strings[Number(value)] ?? '#REF!';
  if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
  if ((type !== '' && type !== 'n') || !Number.isFinite(Number(value))) return cleanText(unescaped(value));
  // Excel turns a typed 1.5 or 10-12 into a date, whose count of days must not pass for a depth.
  if (dates[Number(attribute(cell, 's'))]) return '#DATE!';
  // Excel shows 15 digits, and stores the error of its arithmetic beyond them.
  return Number(Number(value).toPrecision(15));
}

function columnOf(cell: Element): number | null {
  const letters = /^[A-Z]{1,3}/.exec(attribute(cell, 'r'))?.[0];
  return letters ? Array.from(letters).reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) - 1 : null;
}

/** The visible sheets of a workbook, in its order. */
export function readXlsx(bytes: Uint8Array): Sheet[] {
  const wanted = (name: string): boolean => /^xl\/(_rels\/|worksheets\/)?[^/]+\.(xml|rels)$/.test(name);
  const parts = unzipBounded(bytes, 'XLSX', { wanted, maxBytes: MAX_XML_BYTES });
  const part = (name: string): string => new TextDecoder().decode(parts[`xl/${name}`]);
  if (!parts['xl/workbook.xml']) throw new InputError('The file is not an XLSX workbook. Save it as XLSX or CSV.');
  const links = elements(part('_rels/workbook.xml.rels'), 'Relationship');
  const targets = new Map(Array.from(links, (link) => [attribute(link, 'Id'), attribute(link, 'Target')]));
  let count = 0;
  const strings = Array.from(elements(part('sharedStrings.xml'), 'si'), ({ content }, index) => {
    checkCellCount(index);
    return textOf(content);
  });
  const dates = dateStyles(part('styles.xml'));

  function readRows(xml: string): Pick<Sheet, 'rows' | 'comments'> {
    const comments: string[] = [];
    const rows: SheetRow[] = [];
    let line = 0;
    for (const row of elements(xml, 'row')) {
      line = Number(attribute(row, 'r')) || line + 1;
      const cells: Cell[] = [];
      let column = -1;
      for (const cell of elements(row.content, 'c')) {
        column = columnOf(cell) ?? column + 1;
        const value = readCell(cell, strings, dates);
        checkCellCount((count += value === '' ? 1 : Math.max(1, column + 1 - cells.length)));
        if (value === '') continue;
        while (cells.length < column) cells.push('');
        cells[column] = value;
      }
      checkCellCount(++count);
      if (cells.length > 0 && (cells[0] === '#' || !isComment(String(cells[0])))) rows.push({ line, cells });
      else if (cells.length > 0) comments.push(cells.join('\t'));
    }
    return { rows, comments };
  }

  const visible = [...elements(part('workbook.xml'), 'sheet')].filter(
    (one) => !/hidden/i.test(attribute(one, 'state')),
  );
  return visible.map((sheet) => {
    const id = attribute(sheet, 'id');
    const path = targets.get(id)?.replace(/^\/xl\//, '') ?? '';
    const content = readRows(part(path));
    // No part is read twice, however many sheets point to it.
    delete parts[`xl/${path}`];
    return { name: attribute(sheet, 'name'), separator: null, ...content };
  });
}
