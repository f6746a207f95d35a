import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { RgbaImage } from '../src/core/raster/image';
import { encodePng } from '../src/formats/image/encodePng';
import { age, blur, shrink, toOneBit, warp } from '../src/generator/paint/degrade';
import { corpusCases } from './corpus';

const SHRUNK = 0.7;
const COORDINATES = new Set(['px', 'start', 'end', 'left', 'top', 'right', 'bottom']);

const DAMAGE: Record<string, { scale: number; apply(picture: RgbaImage): RgbaImage }> = {
  scanned: { scale: 1, apply: (picture) => age(blur(warp(picture, 2.5, 0.7), 0.7), 5) },
  'one-bit': { scale: 1, apply: (picture) => toOneBit(blur(warp(picture, 2, 0.5), 0.6), 170, 10) },
  shrunk: { scale: SHRUNK, apply: (picture) => shrink(picture, SHRUNK) },
};

/** Writes the published cases again as poor scans, in one folder for each kind of damage, for the scorer to read. */
export async function writeDegraded(root: string): Promise<void> {
  for await (const { name, folder, picture } of corpusCases('published')) {
    for (const [kind, damage] of Object.entries(DAMAGE)) {
      const out = join(root, kind, name);
      mkdirSync(out, { recursive: true });
      writeFileSync(join(out, 'diagram.png'), encodePng(damage.apply(picture)));
      const setup: unknown = JSON.parse(readFileSync(join(folder, 'setup.json'), 'utf8'), (key, value: number) =>
        key === 'dpi' ? undefined : COORDINATES.has(key) ? value * damage.scale : value,
      );
      writeFileSync(join(out, 'setup.json'), JSON.stringify(setup));
      for (const file of ['truth.csv', 'source.json']) copyFileSync(join(folder, file), join(out, file));
    }
  }
}
