import { featureRow, type RegionEllipse } from '../../core/morphology/salient/ellipses';

const HEADER = 'x0,y0,A,B,C,type,area,half_major,half_minor,angle';
/** Enough for a thousandth of a pixel on any page, without the noise of the arithmetic. */
const DIGITS = 9;

/** The literature's six columns, then the fit unrounded. A region too thin for A, B and C still has its centre. */
export function writeEllipsesCsv(ellipses: readonly RegionEllipse[]): string {
  const lines = ellipses.map((ellipse) => {
    const { x, y, area, major, minor, angle } = ellipse;
    const fields = [x, y, ...featureRow(ellipse).slice(2), area, major, minor, angle];
    return fields.map((value) => (Number.isNaN(value) ? '' : Number(value.toPrecision(DIGITS)))).join(',');
  });
  return `${[HEADER, ...lines].join('\n')}\n`;
}
