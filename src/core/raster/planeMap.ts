/** Takes (x, y) to (xx·x + xy·y + dx, yx·x + yy·y + dy), divided by its `depth` there if it has one. */
export interface PlaneMap {
  xx: number;
  xy: number;
  yx: number;
  yy: number;
  dx: number;
  dy: number;
  /** Makes the map a perspective: the divisor is x·depth.x + y·depth.y + depth.w, and positive this side of the horizon. */
  depth?: { x: number; y: number; w: number };
}

const FLAT = { x: 0, y: 0, w: 1 };
/** What lies beyond the horizon goes far away, and does not come back mirrored. */
const LEAST_DIVISOR = 1e-9;

export function divisorAt({ depth }: PlaneMap, x: number, y: number): number {
  return depth ? Math.max(LEAST_DIVISOR, depth.x * x + depth.y * y + depth.w) : 1;
}

export const IDENTITY: PlaneMap = { xx: 1, xy: 0, yx: 0, yy: 1, dx: 0, dy: 0 };

export function mapPoint(map: PlaneMap, { x, y }: { x: number; y: number }): { x: number; y: number } {
  const divisor = divisorAt(map, x, y);
  return { x: (map.xx * x + map.xy * y + map.dx) / divisor, y: (map.yx * x + map.yy * y + map.dy) / divisor };
}

/** The maps one after another, first to last. */
export function chain(...maps: PlaneMap[]): PlaneMap {
  return maps.reduce((first, next) => {
    const { depth = FLAT } = first;
    const after = (x: number, y: number, w: number): typeof FLAT => ({
      x: x * first.xx + y * first.yx + w * depth.x,
      y: x * first.xy + y * first.yy + w * depth.y,
      w: x * first.dx + y * first.dy + w * depth.w,
    });
    const [across, down] = [after(next.xx, next.xy, next.dx), after(next.yx, next.yy, next.dy)];
    const map = { xx: across.x, xy: across.y, yx: down.x, yy: down.y, dx: across.w, dy: down.w };
    const { x, y, w } = next.depth ?? FLAT;
    return first.depth || next.depth ? { ...map, depth: after(x, y, w) } : map;
  });
}

export function invert({ xx, xy, yx, yy, dx, dy, depth }: PlaneMap): PlaneMap {
  const area = xx * yy - xy * yx;
  if (!depth) {
    const linear = { xx: yy / area, xy: -xy / area, yx: -yx / area, yy: xx / area, dx: 0, dy: 0 };
    return chain({ ...IDENTITY, dx: -dx, dy: -dy }, linear);
  }
  const { x, y, w } = depth;
  const volume = x * (xy * dy - dx * yy) + y * (dx * yx - xx * dy) + w * area;
  return {
    xx: (yy * w - dy * y) / volume,
    xy: (dx * y - xy * w) / volume,
    dx: (xy * dy - dx * yy) / volume,
    yx: (dy * x - yx * w) / volume,
    yy: (xx * w - dx * x) / volume,
    dy: (dx * yx - xx * dy) / volume,
    depth: { x: (yx * y - yy * x) / volume, y: (xy * x - xx * y) / volume, w: area / volume },
  };
}

/** The map without perspective that agrees with this one around a point. */
export function tangentAt(map: PlaneMap, at: { x: number; y: number }): PlaneMap {
  const { depth } = map;
  if (!depth) return map;
  const [to, divisor] = [mapPoint(map, at), divisorAt(map, at.x, at.y)];
  const [xx, xy] = [(map.xx - to.x * depth.x) / divisor, (map.xy - to.x * depth.y) / divisor];
  const [yx, yy] = [(map.yx - to.y * depth.x) / divisor, (map.yy - to.y * depth.y) / divisor];
  return { xx, xy, yx, yy, dx: to.x - xx * at.x - xy * at.y, dy: to.y - yx * at.x - yy * at.y };
}

/** By how much a map that keeps shapes multiplies lengths. */
export function magnification({ xx, yx }: PlaneMap): number {
  return Math.hypot(xx, yx);
}
