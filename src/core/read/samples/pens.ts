import { type ColumnKind, isBarred } from '../../document/columnKinds';
import { finite, median, quantile } from '../../statistics';
import type { LaneTrace, Trace } from '../trace/trace';
import type { Pen } from './curve';

/** Too few rows to say whether there is an outline. */
const MIN_RIM_ROWS = 12;
const MEASURED_DOUBT = 0.12;
/** Hatching and sample lines hide an outline in many rows, but a plain fill shows one in almost none. */
const OUTLINED_SHARE = 0.4;

function isOutlined({ rim }: Trace): boolean | null {
  return rim.rows < MIN_RIM_ROWS ? null : rim.widths.length > OUTLINED_SHARE * rim.rows;
}

/** Traces of one kind share a pen for outlines that can be seen, and another for those in the colour of the fill. */
function choosePens(traces: readonly Trace[], guess: Pen): Pen[] {
  const outlined = traces.filter((trace) => isOutlined(trace) === true);
  const plain = traces.filter((trace) => isOutlined(trace) === false);
  const seen = { halfWidth: median(outlined.flatMap(({ rim }) => rim.widths)) / 2, doubt: MEASURED_DOUBT };
  const unseen = { ...guess };
  return traces.map((trace) => ((isOutlined(trace) ?? outlined.length > plain.length) ? seen : unseen));
}

/** Ink at least this dark may hide an outline. */
const BLACK_SHADE = 220;
/** Hatching merges with an outline as a black fill does, though its thin lines are fully black in few rows. */
const MIN_BLACK_SHARE = 0.03;
/** Ink spreads or shrinks by about this much in printing. */
const SPREAD_PX = 0.3;
/** Bars have an outline in their own colour if it shows behind the baseline in this share of the columns. */
const OVERHUNG_SHARE = 0.35;

export function assignPens(traces: readonly LaneTrace[], strokeWidth: number): Map<Trace, Pen> {
  const baseline = median(traces.map(({ lane }) => lane.baseline.halfWidth));
  // An unseen outline is as likely to match the baseline as to be absent, so the bends must decide.
  const likeBaseline = { halfWidth: baseline, doubt: Math.max(SPREAD_PX, baseline / 2) };
  const ofKind = (kind: ColumnKind): Trace[] =>
    traces.filter(({ lane }) => lane.column.kind === kind).map(({ main }) => main);
  const endsInBlack = (trace: Trace): boolean => {
    const { strip, baseline } = traces.find(({ main }) => main === trace)?.lane ?? traces[0].lane;
    const shadeAt = (edge: number, row: number): number =>
      strip.shade[row * strip.width + Math.floor(baseline.zero[row] + edge)];
    const beside = trace.edges.map((edge, row) =>
      Math.max(shadeAt(edge - 2 * strokeWidth, row), shadeAt(edge + 2 * strokeWidth, row)),
    );
    return quantile(finite(beside), 1 - MIN_BLACK_SHARE) > BLACK_SHADE;
  };
  const bars = traces.filter(({ lane }) => isBarred(lane.column.kind)).map(({ main }) => main);
  // Snapping to pixels hides it in some columns, and adds to it in the rest.
  const overhangs = finite(bars.map(({ overhang }) => overhang ?? NaN));
  const shown = overhangs.filter((one) => one > 0);
  const overhang = shown.length > OVERHUNG_SHARE * overhangs.length ? quantile(shown, 0.25) : 0;
  const groups: [Trace[], Pen][] = [
    [ofKind('area'), likeBaseline],
    // An outline hides in a black layer and shows beside a pale one, so each boundary has a pen of its own.
    ...ofKind('stacked').map((trace): [Trace[], Pen] => [
      [trace],
      { halfWidth: 0, doubt: strokeWidth / (endsInBlack(trace) ? 4 : 12) },
    ]),
    [ofKind('line'), { halfWidth: strokeWidth / 2, doubt: strokeWidth / 4 }],
    [bars, { halfWidth: overhang, doubt: SPREAD_PX }],
    [traces.flatMap(({ exaggerated }) => exaggerated ?? []), { ...likeBaseline, halfWidth: 0 }],
  ];
  return new Map(
    groups.flatMap(([group, guess]) => choosePens(group, guess).map((pen, i) => [group[i], pen] as const)),
  );
}
