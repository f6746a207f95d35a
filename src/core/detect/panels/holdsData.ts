import { DATA_LABELS, type LabelMap } from '../../page/labelMap';
import { labelShare, rowShare } from '../../page/profile';
import { type Box, widened } from '../../space';
import { namesCounts, namesNoData } from '../names/readName';

/** Data show in at least this share of a panel's rows. */
export const LEAST_DATA_ROWS = 0.03;

interface About {
  name: string;
  isNamedInside: boolean;
  isAtSide: boolean;
  hasAxis: boolean;
  /** Of its baseline. */
  isSure: boolean;
  /** Of the diagram's panels. */
  isMostlyNamed: boolean;
}

/** A named column may be empty. Lithology, zones, printed sums, dendrograms and the gaps between boxes are no columns. */
export function holdsData(
  labels: LabelMap,
  panel: Box,
  { name, isNamedInside, isAtSide, hasAxis, isSure, isMostlyNamed }: About,
): boolean {
  // The data of the next panel may start just there.
  const inner = widened(panel, -labels.cell, 0);
  const box = name === '' ? { ...inner, right: inner.right - labels.cell } : inner;
  const data = rowShare(labels, DATA_LABELS, box);
  const others = rowShare(labels, isNamedInside ? ['other'] : ['other', 'text'], box);
  if (namesNoData(name) && (isAtSide || data < LEAST_DATA_ROWS)) return false;
  // Between other columns, a name and a value axis outweigh what the ink looks like.
  if (name !== '' && hasAxis && !isAtSide) return true;
  if (others > Math.max(0.35, 1.5 * data)) return false;
  // The photograph of a core looks much like a stack.
  if (name === '' && isAtSide && isMostlyNamed && rowShare(labels, ['other'], box) > 5 * LEAST_DATA_ROWS) return false;
  const mayBeAside =
    name === '' ? data < 10 * LEAST_DATA_ROWS : namesCounts(name) && data < Math.max(LEAST_DATA_ROWS, 0.7 * others);
  if (isAtSide && !hasAxis && isMostlyNamed && mayBeAside) return false;
  const isWall = labelShare(labels, ['end'], widened({ ...panel, right: panel.left }, labels.cell, 0)) > 0.15;
  if (name === '') return !(isMostlyNamed || isWall) || data > LEAST_DATA_ROWS * (isWall ? 5 : 1);
  return isSure || labelShare(labels, ['panel'], box) > 0.3 || data > LEAST_DATA_ROWS;
}
