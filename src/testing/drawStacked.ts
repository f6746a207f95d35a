import { newId } from '../core/document/document';
import { seededRandom } from '../generator/random';
import type { Paint } from './canvas';
import { COLUMN_STYLES, type ColumnStyle, fill, outline } from './columnStyles';
import { type Diagram, type DiagramOptions, drawDiagram } from './drawDiagram';

/** The stack takes this share of its column at every depth, as percentages that add up to 100 do. */
const TOTAL_SHARE = 0.92;

/** A diagram whose first column is a stack of the given fills. `values` has its layers, then the other columns. */
export function drawStacked(fills: readonly Paint[], outlined: boolean, options: DiagramOptions = {}): Diagram {
  const random = seededRandom(options.seed ?? 1);
  const layers: number[][] = fills.map(() => []);
  const stacked: ColumnStyle = {
    kind: 'stacked',
    draw(plot) {
      let weights = fills.map(() => 1);
      for (let k = 0; k < plot.points.length; k++) {
        weights = weights.map((weight) => Math.min(2, Math.max(0.4, weight + 0.7 * (random() - 0.5))));
        const unit = (TOTAL_SHARE * Math.abs(plot.end - plot.origin)) / weights.reduce((a, b) => a + b);
        weights.forEach((weight, i) => layers[i].push(unit * weight));
      }
      const reach = (i: number, k: number): number =>
        layers.slice(0, i + 1).reduce((total, layer) => total + layer[k], 0);
      const plots = fills.map((_, i) => ({
        ...plot,
        points: plot.points.map(({ y }, k) => ({
          x: plot.origin + Math.sign(plot.end - plot.origin) * reach(i, k),
          y,
        })),
      }));
      for (let i = fills.length - 1; i >= 0; i--) fill(plots[i], fills[i]);
      if (outlined) for (const one of plots) outline(one);
    },
  };
  const { silhouette } = COLUMN_STYLES;
  const diagram = drawDiagram([stacked, silhouette, silhouette, silhouette, silhouette], options);
  diagram.document.columns[0].layers = fills.map((_, i) => ({ id: newId(), name: `Layer ${i + 1}`, seed: null }));
  return { ...diagram, values: [...layers, ...diagram.values.slice(1)] };
}
