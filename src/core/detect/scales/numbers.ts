/** Such as 6,000 and 12.500. Small print does not tell a point from a comma, so both count. */
const GROUPED = /^[1-9]\d{0,2}([.,]\d{3})+$/;
/** No axis prints a leading zero, but numbers that are read upside down have one. */
const PLAIN = /^(0|[1-9]\d*|(0|[1-9]\d*)?[.,]\d+)$/;
const POWER = /^10(-?\d)$/;

interface PrintedNumber {
  text: string;
  /** Its last digit is an exponent. */
  raised: boolean;
}

function tidy(text: string): string {
  return text.replace(/\s/g, '').replace(/^\+|[-.,]+$/g, '');
}

const unsigned = (text: string): string => tidy(text).replace(/^-/, '');

/** The numbers of one axis, null where the text is none. They are read together, since 0.750 explains 1.250. */
export function parseNumbers(printed: readonly PrintedNumber[]): (number | null)[] {
  const hasThreeDecimals = printed.some(({ text }) => /^0[.,]\d{3}$/.test(unsigned(text)));
  return printed.map(({ text, raised }) => {
    const power = raised && POWER.exec(tidy(text));
    if (power) return Number(`1e${power[1]}`);
    const digits = unsigned(text);
    const isGrouped = !hasThreeDecimals && GROUPED.test(digits);
    if (!isGrouped && !PLAIN.test(digits)) return null;
    const value = Number(isGrouped ? digits.replace(/[.,]/g, '') : digits.replace(',', '.'));
    return tidy(text).startsWith('-') && value > 0 ? -value : value;
  });
}

/** Whether numbers that were taken for thousands could as well be decimals. Nobody prints 1.500 for 1.5. */
export function mayBeDecimals(labels: readonly { text: string; value: number }[]): boolean {
  const grouped = labels.filter(({ text, value }) => GROUPED.test(unsigned(text)) && Math.abs(value) >= 1000);
  return grouped.length === labels.length && grouped.some(({ value }) => value % 10 !== 0);
}
