import { InputError } from '../../core/inputError';
import { parseDecimal } from './numbers';
import type { Cell, Sheet, SheetRow } from './sheet';

/** As in NOAA's template, whose spelling has varied. */
const DECLARATION =
  /^[#"\s]*(?:missing[ _-]?(?:data[ _])?(?:values?|data)(?:[ _]codes?)?|no ?data(?:[ _]value)?)\s*[:=\t,;](.*)/i;
/** As R, Python and MATLAB write it. */
const NOT_AVAILABLE = /^(NA|NaN|nan)$/;
/** A declaration stands this near the top. */
const TITLE_ROWS = 50;
const USUAL_CODE = /^(-99+|9999+|999+(?=\.))(\.9+)?$/;

/** Null if the table declares none. */
function declaredCodes({ comments, rows }: Sheet): string[] | null {
  const titles = rows.slice(0, TITLE_ROWS).map(({ cells }) => cells.join('\t'));
  const declared = [...comments, ...titles].flatMap((line) => DECLARATION.exec(line)?.[1] ?? []);
  const codes = declared.flatMap((list) => list.replaceAll('−', '-').split(/[\s;"]+|,(?!\d)/)).filter(Boolean);
  return codes.length > 0 ? codes : null;
}

function valueOf(cell: Cell): Cell {
  return typeof cell === 'number' ? cell : (parseDecimal(cell.replace('−', '-').replace(',', '.')) ?? cell);
}

/** Tells the cells that stand for no value. */
export function missingTest(sheet: Sheet): (cell: Cell) => boolean {
  const codes = new Set(declaredCodes(sheet)?.map(valueOf));
  return (cell) => cell === '' || NOT_AVAILABLE.test(String(cell)) || codes.has(valueOf(cell));
}

/** A row of nines is a value where the column comes near it anyway. Far from the rest, it is probably a code. */
export function refuseUndeclaredCodes(sheet: Sheet, rows: readonly SheetRow[], values: readonly number[]): void {
  if (declaredCodes(sheet)) return;
  for (const code of new Set(values.filter((value) => USUAL_CODE.test(String(value))))) {
    if (values.some((value) => value !== code && value / code >= 0.5)) continue;
    throw new InputError(
      `${code} in line ${rows[values.indexOf(code)].line} looks like a code for a missing value. ` +
        `Say so in a first line “# Missing value: ${code}”, or put “# Missing value: none” there.`,
    );
  }
}
