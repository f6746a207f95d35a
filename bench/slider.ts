import { cutPatch } from '../src/core/clean/patch';
import { indexShapes } from '../src/core/clean/shapeFilter';
import { runToEnd } from '../src/core/job';
import { findInk } from '../src/core/morphology/ink/findInk';
import { wholeBox } from '../src/core/space';
import { cpuTime, type Suite } from './harness';
import { greyPages } from './sheets';

/** One move of the shape filter's range, at its worst: every shape of the page is chosen and sent to the page. */
export const slider: Suite = async function* (setting) {
  for (const { name, grey } of await greyPages(setting)) {
    const data = Uint8Array.from({ length: 4 * grey.data.length }, (_, i) => (i % 4 === 3 ? 255 : grey.data[i >> 2]));
    const { darkness, mask } = runToEnd(findInk({ ...grey, data }, { method: 'automatic' }));
    const index = runToEnd(indexShapes(cutPatch(darkness, mask, wholeBox(mask)), 'max'));
    index.histogram('area');
    const move = (): number => structuredClone(index.within({ attribute: 'area', min: 0, max: Infinity })).length / 3;
    const note = `${move().toLocaleString('en')} runs, without drawing them`;
    yield { work: 'Moving the shape-filter slider', page: name, ours: cpuTime(move), note };
  }
};
