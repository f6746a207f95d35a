import { closeSync, openSync, writeFileSync, writeSync } from 'node:fs';
import type { GreyImage } from '../src/core/raster/image';

export interface Example {
  /** Its area is a multiple of 4, so that the words after it stay aligned. */
  picture: GreyImage;
  answer: Uint32Array;
}

/** Takes the file, the first seed and the number of seeds from the command line. examples.py reads the file. */
export async function writeExamples(about: object, draw: (seed: number) => Promise<Example[]>): Promise<void> {
  const [path, first, count] = process.argv.slice(2);
  writeFileSync(`${path}.json`, JSON.stringify(about));
  const file = openSync(path, 'w');
  for (let seed = Number(first); seed < Number(first) + Number(count); seed++) {
    for (const { picture, answer } of await draw(seed)) {
      writeSync(file, Uint32Array.of(picture.width, picture.height, answer.length));
      writeSync(file, picture.data);
      writeSync(file, answer);
    }
    // A canvas is freed only between turns of the event loop.
    await new Promise(setImmediate);
  }
  closeSync(file);
}
