import type { ColumnGeometry, Drawing } from '../document/drawing';
import { drawnY } from '../document/drawnLevels';
import type { Job } from '../job';
import { type Box, pixelBox } from '../space';

/** A column takes so many strokes on either side with it, for its outline and its box. */
const MARGIN_STROKES = 2;

/** The pixels of a stretched column, and for each of their rows the row that belongs there, or -1 for bare paper. */
interface Patch {
  box: Box;
  sources: number[];
}

function patchOf({ frame, ink }: Drawing, column: ColumnGeometry): Patch {
  const { start, end, shift } = column;
  const margin = MARGIN_STROKES * ink.strokeWidth + 1;
  const box = pixelBox(
    { left: start - margin, right: end + margin, top: frame.top + shift, bottom: frame.bottom + shift },
    ink.mask,
  );
  const sources = Array.from({ length: box.bottom - box.top }, (_, row) => {
    const y = Math.floor(drawnY(column, box.top + row + 0.5 - shift));
    // Beyond the frame lie the axis and its numbers.
    return y >= box.top && y < box.bottom ? y : -1;
  });
  return { box, sources };
}

function patched(
  plane: Uint8Array,
  width: number,
  bytes: number,
  paper: number,
  patches: readonly Patch[],
): Uint8Array {
  const copy = plane.slice();
  for (const { box, sources } of patches) {
    const rowAt = (of: Uint8Array, y: number): Uint8Array =>
      of.subarray(bytes * (y * width + box.left), bytes * (y * width + box.right));
    for (const [row, source] of sources.entries()) {
      if (source < 0) rowAt(copy, box.top + row).fill(paper);
      else rowAt(copy, box.top + row).set(rowAt(plane, source));
    }
  }
  return copy;
}

export type Pixels = Pick<Drawing, 'picture' | 'ink' | 'roles'>;

/** The pixels with each stretched column brought to the height of the depth axis, so that readers know only of shifts. */
export function* unstretched(drawing: Drawing): Job<Pixels> {
  const { picture, ink, roles, columns } = drawing;
  const patches = columns.flatMap((column) => (column.stretch ? patchOf(drawing, column) : []));
  if (patches.length === 0) return { picture, ink, roles };
  yield { stage: 'Aligning the columns', done: 0 };
  const plane = (data: Uint8Array): Uint8Array => patched(data, picture.width, 1, 0, patches);
  return {
    picture: { ...picture, data: patched(picture.data, picture.width, 4, 255, patches) },
    ink: {
      ...ink,
      darkness: { ...ink.darkness, data: plane(ink.darkness.data) },
      mask: { ...ink.mask, bits: plane(ink.mask.bits) },
    },
    roles: roles && { ...roles, data: plane(roles.data) },
  };
}
