/** A measured number without the figures that no picture can give. */
export function rounded(value: number): string {
  return String(Number(value.toPrecision(4)));
}

const MOST_NAMED = 3;

/** "Pinus and Betula", "Pinus, Betula and 25 more". */
export function shortList(names: readonly string[]): string {
  const shown =
    names.length > MOST_NAMED ? [...names.slice(0, MOST_NAMED - 1), `${names.length - MOST_NAMED + 1} more`] : names;
  return new Intl.ListFormat('en-GB').format(shown);
}
