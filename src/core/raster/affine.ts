/** Takes (x, y) to (xx·x + xy·y + dx, yx·x + yy·y + dy). */
export interface Affine {
  xx: number;
  xy: number;
  yx: number;
  yy: number;
  dx: number;
  dy: number;
}

export const IDENTITY: Affine = { xx: 1, xy: 0, yx: 0, yy: 1, dx: 0, dy: 0 };

export function applyAffine(map: Affine, { x, y }: { x: number; y: number }): { x: number; y: number } {
  return { x: map.xx * x + map.xy * y + map.dx, y: map.yx * x + map.yy * y + map.dy };
}

/** The maps one after another, first to last. */
export function chain(...maps: Affine[]): Affine {
  return maps.reduce((first, next) => {
    const { x: dx, y: dy } = applyAffine(next, { x: first.dx, y: first.dy });
    return {
      xx: next.xx * first.xx + next.xy * first.yx,
      xy: next.xx * first.xy + next.xy * first.yy,
      yx: next.yx * first.xx + next.yy * first.yx,
      yy: next.yx * first.xy + next.yy * first.yy,
      dx,
      dy,
    };
  });
}

export function invert({ xx, xy, yx, yy, dx, dy }: Affine): Affine {
  const area = xx * yy - xy * yx;
  const linear = { xx: yy / area, xy: -xy / area, yx: -yx / area, yy: xx / area, dx: 0, dy: 0 };
  return chain({ ...IDENTITY, dx: -dx, dy: -dy }, linear);
}

/** By how much a map that keeps shapes multiplies lengths. */
export function magnification({ xx, yx }: Affine): number {
  return Math.hypot(xx, yx);
}
