import type { Dice } from '../dice';
import { type Look, rectangle, type Sketch, type XY } from '../paint/sketch';
import { choosePattern, type Inking } from './inking';
import { type Panel, xOf } from './panels';
import { colour, grey } from './style';

/** What a legend says of one layer. */
export interface Key {
  name: string;
  look: Look;
}

export function drawStack(
  sketch: Sketch,
  dice: Dice,
  panel: Panel,
  ys: readonly number[],
  inking: Inking,
  asBars: boolean,
): Key[] {
  let inner = ys.map(() => 0);
  const isColoured = dice.chance(0.4);
  const middle: Look[] = [{ fill: grey(dice.between(0.5, 0.75)) }, { pattern: choosePattern(dice) }, { fill: '#fff' }];
  const turn = dice.whole(0, 2);
  const looks: Look[] = [{ fill: '#000' }, ...middle.slice(turn), ...middle.slice(0, turn)];
  return panel.series.map(({ name, values }, layer) => {
    const outer = inner.map((value, i) => value + values[i]);
    const look = { ...(isColoured ? { fill: colour(dice) } : looks[layer]), pen: { colour: '#000', width: 0.6 } };
    const [from, to] = [inner, outer].map((edge) => edge.map((value, i): XY => [xOf(panel, value), ys[i]]));
    const half = inking.barHeight / 2;
    if (!asBars) sketch.shape('stack', [...to, ...from.toReversed()], look);
    else
      for (const [i, y] of ys.entries())
        sketch.shape('stack', rectangle({ left: from[i][0], right: to[i][0], top: y - half, bottom: y + half }), look);
    inner = outer;
    return { name, look };
  });
}
