import { InputError } from '../../core/inputError';

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const THOUSANDS_OR_DECIMAL = /^[+-]?[1-9]\d{0,2},\d{3}$/;

/** Takes a decimal point or comma. "1,500" is refused: a wrong guess would be off by a factor of a thousand. */
export function parseNumber(text: string): number {
  const typed = text.trim().replace('−', '-');
  if (THOUSANDS_OR_DECIMAL.test(typed)) {
    throw new InputError(
      `“${typed}” can be read two ways. Type ${typed.replace(',', '')} or ${Number(typed.replace(',', '.'))}.`,
    );
  }
  const plain = typed.replace(',', '.');
  const value = DECIMAL.test(plain) ? Number(plain) : NaN;
  if (!Number.isFinite(value)) throw new InputError('Type a number, such as 12.5.');
  return value;
}
