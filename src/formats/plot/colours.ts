export const PLOT_INK = '#1b1f24';

/** Okabe and Ito's colour-blind-safe set. */
const COLOURS = ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#56b4e9', '#d55e00', '#f0e442'];

/** The columns of a group share a colour, and each layer of a stacked column has its own. */
export function plotColour(
  columns: readonly { group: string; layerNames: readonly string[] }[],
  index: number,
  layer: number,
): string {
  const { group, layerNames } = columns[index];
  const groups = [...new Set(columns.map((column) => column.group))];
  return COLOURS[(layerNames.length > 0 ? layer : groups.indexOf(group)) % COLOURS.length];
}
