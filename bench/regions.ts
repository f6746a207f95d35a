import { runToEnd } from '../src/core/job';
import { dataDrivenLevel } from '../src/core/morphology/salient/dataDriven';
import { detectDmsr } from '../src/core/morphology/salient/dmsr';
import { scaleFor } from '../src/core/morphology/salient/scale';
import { otsuLevel, thresholdMask } from '../src/core/morphology/salient/threshold';
import { greyHistogram, invertGrey } from '../src/core/raster/grey';
import type { GreyImage, Mask } from '../src/core/raster/image';
import { labelComponents, runsWithin } from '../src/core/raster/label';
import { maskOfRuns } from '../src/core/raster/masks';
import { diskElement, openRuns } from '../src/core/raster/morphology';
import { areaOfRuns, runsOfMask } from '../src/core/raster/runs';
import { wholeBox } from '../src/core/space';
import { cpuTime, type Page, pythonTime, type Row, type Suite } from './harness';
import { loadOpenCvJs } from './opencvJs';
import { greyPages } from './sheets';

/** One thread, as we have: its idle workers would otherwise count against it. */
function nativeOpenCv(image: GreyImage, timed: string, setup = ''): Row['peer'] {
  return {
    name: 'OpenCV',
    figure: pythonTime(image, { module: 'cv2', setup: `cv2.setNumThreads(1)\n${setup}`, timed }),
  };
}

function otsuMask(grey: GreyImage): Mask {
  return thresholdMask(grey, otsuLevel(greyHistogram(grey)));
}

async function labelInOpenCvJs(mask: Mask): Promise<number | null> {
  const loaded = await loadOpenCvJs();
  if (!loaded) return null;
  const { cv } = loaded;
  const mats = [new cv.Mat(mask.height, mask.width, cv.CV_8UC1), new cv.Mat(), new cv.Mat(), new cv.Mat()] as const;
  mats[0].data.set(mask.bits);
  // It counts the background too.
  if (cv.connectedComponentsWithStats(...mats, 8) !== labelComponents(mask).count + 1) {
    throw new Error('OpenCV.js finds another number of components.');
  }
  const time = cpuTime(() => cv.connectedComponentsWithStats(...mats, 8));
  for (const mat of mats) mat.delete();
  return time;
}

async function labelling({ name, grey }: Page): Promise<Row> {
  const ink = otsuMask(invertGrey(grey));
  const ours = cpuTime(() => labelComponents(ink));
  const peer = { name: 'OpenCV.js', figure: await labelInOpenCvJs(ink) };
  return { work: 'Labelling with areas and boxes', page: name, ours, peer };
}

function dataDriven({ name, grey }: Page): Row {
  const { levels } = runToEnd(dataDrivenLevel(grey));
  const ours = cpuTime(() => runToEnd(dataDrivenLevel(grey)));
  const labelLevel =
    'cv2.connectedComponentsWithStats(cv2.threshold(image, t, 255, cv2.THRESH_BINARY)[1], connectivity=4)[0]';
  const peer = nativeOpenCv(grey, `[${labelLevel} for t in [${levels.join()}]]`);
  return { work: 'Data-driven threshold', page: name, ours, peer, note: `${levels.length} levels` };
}

/** From mask to mask, as OpenCV does it. */
function open(mask: Mask, radius: number): Mask {
  return maskOfRuns(mask, openRuns(runsWithin(mask, wholeBox(mask)), diskElement(radius), mask));
}

/** Of the paper, since no ink survives the default disk and we would have nothing to do. */
function* openings({ name, grey }: Page): Generator<Row> {
  const paper = otsuMask(grey);
  const radius = scaleFor(grey.data.length).element.length >> 1;
  const ours = cpuTime(() => open(paper, radius));
  const area = areaOfRuns(runsOfMask(open(paper, radius)));
  const peer = nativeOpenCv(
    { ...paper, data: paper.bits },
    `assert cv2.countNonZero(cv2.morphologyEx(image, cv2.MORPH_OPEN, disk)) == ${area}`,
    `disk = cv2.getStructuringElement(cv2.MORPH_ELLIPSE, (${2 * radius + 1}, ${2 * radius + 1}))`,
  );
  yield { work: 'Opening, default disk', page: name, ours, peer, note: `radius ${radius}` };
  for (const other of [Math.round(radius / 16), Math.round(radius / 4), 2 * radius]) {
    yield { work: 'Opening, other disk', page: name, ours: cpuTime(() => open(paper, other)), note: `radius ${other}` };
  }
}

export const regions: Suite = async function* (setting) {
  const pages = await greyPages(setting);
  for (const page of pages) yield await labelling(page);
  for (const page of pages) yield dataDriven(page);
  for (const page of pages) yield* openings(page);
  for (const { name, grey } of pages) {
    yield { work: 'DMSR, all four types', page: name, ours: cpuTime(() => runToEnd(detectDmsr(grey))) };
  }
};
