/** "1 column", "1,200 columns". */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

/** A measured number without the figures that no picture can give. */
export function rounded(value: number): string {
  return String(Number(value.toPrecision(4)));
}
