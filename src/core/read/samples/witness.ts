import { loneBars } from './barLevels';
import type { Witness } from './groups';
import type { SurveyedLane } from './survey';

/** Fainter tips may be noise, and those of a rough edge are. */
const CLEAR_TIP_STROKES = 1.5;
const ROUGH_PX = 0.45;

export function witnessOf(lanes: SurveyedLane[]): Witness & { lanes: SurveyedLane[] } {
  const [{ lane, main, markers, stems, curve, exaggerated }] = lanes;
  if (markers.length > 0) return { lanes, by: 'markers', rows: markers.map(({ row }) => row) };
  if (lanes[0].hasBars) return { lanes, by: 'bars', rows: loneBars(main) };
  if (stems.length > 0) return { lanes, by: 'stems', rows: stems };
  const isClean =
    !exaggerated && lane.column.kind !== 'stacked' && (lane.column.kind === 'line' || curve.roughness < ROUGH_PX);
  const tips = curve.tips.filter(
    ({ prominence, reach, blind }) =>
      !blind && reach <= lane.strokeWidth && prominence > CLEAR_TIP_STROKES * lane.strokeWidth + 1,
  );
  return { lanes, by: 'tips', rows: isClean ? tips.map(({ row }) => row) : [] };
}
