import { ROLE_CODES } from '../../document/roles';
import { type Edges, outerEdges } from './edges';
import type { Lane } from './lane';
import { findPieces } from './pieces';
import type { Spot } from './symbols';

// What the user has marked in a lane is believed without the tests that found ink must pass.

/** Half the darkness that marked pixels are given. */
const MARKED_LEVEL = 128;

/** A lane whose only ink is the pixels of one role; null if it has none. */
function laneOf(lane: Lane, code: number): Lane | null {
  const { roles } = lane.strip;
  if (!roles?.includes(code)) return null;
  return { ...lane, strip: { ...lane.strip, dark: roles.map((role) => (role === code ? 255 : 0)) } };
}

export function markedSymbols(lane: Lane): Spot[] {
  const marked = laneOf(lane, ROLE_CODES.occurrence);
  if (!marked) return [];
  const { pieces } = findPieces({ ...marked, hidden: new Uint8Array(lane.hidden.length) }, MARKED_LEVEL);
  return pieces.map(({ left, top, right, bottom }) => ({
    row: (top + bottom) / 2,
    length: (left + right) / 2 - lane.baseline.zero[top],
    size: Math.max(right - left, bottom - top),
    marked: true,
  }));
}

/** The far edge of the marked exaggeration, unknown in rows with no mark; null if nothing is marked. */
export function markedExaggeration(lane: Lane): { lane: Lane; edges: Edges } | null {
  const marked = laneOf(lane, ROLE_CODES.exaggeration);
  if (!marked) return null;
  const edges = outerEdges(marked, findPieces(marked, MARKED_LEVEL), () => true).map((edge) =>
    edge === -Infinity ? NaN : edge,
  );
  return { lane: { ...marked, strip: { ...marked.strip, shade: marked.strip.dark } }, edges };
}
