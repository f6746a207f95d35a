import type { Style } from './style';

/** The least of 1, 2 and 5 times a power of ten that is at least `least`. */
export function niceStep(least: number, mantissas = [1, 2, 5, 10]): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * (mantissas.find((one) => one * power >= least) ?? 10);
}

export function multiples(step: number, low: number, high: number): number[] {
  const [first, last] = [Math.ceil(low / step - 1e-6), Math.floor(high / step + 1e-6)];
  return Array.from(
    { length: Math.max(0, last - first + 1) },
    (_, i) => Number(((first + i) * step).toPrecision(10)) + 0,
  );
}

/** With as many decimals as the step has. */
export function printNumber(value: number, step: number, { decimal, thousands, minus }: Style['numbers']): string {
  const decimals = String(Number(step.toPrecision(6))).split('.')[1]?.length ?? 0;
  const [whole, fraction] = Math.abs(value).toFixed(decimals).split('.');
  const grouped = whole.replace(/\B(?=(\d{3})+$)/g, thousands === decimal ? '' : thousands);
  return `${value < 0 ? minus : ''}${grouped}${fraction ? decimal + fraction : ''}`;
}
