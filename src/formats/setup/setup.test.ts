import { describe, expect, it } from 'vitest';
import { newDocument } from '../../core/document/document';
import { defaultPixelSettings } from '../../core/document/pixelSettings';
import { applySetup, decodeSetup, writeSetup } from './setup';

const marks = (...pairs: number[][]) => pairs.map(([px, value]) => ({ px, value }));
const pinus = { name: 'Pinus', kind: 'area', start: 10, end: 50, marks: marks([10, 0], [50, 20]), exaggeration: 5 };
const isoetes = { name: 'Isoëtes', kind: 'bars', start: 60, end: 100, marks: marks([60, 1], [100, 100]), log: true };
const setup = {
  rotation: 0.5,
  frame: { left: 10, top: 20, right: 100, bottom: 200 },
  depthAxis: { name: 'Age', marks: marks([20, 0], [200, 90]) },
  columns: [pinus, isoetes],
};
const apply = (changes: object = {}, document = newDocument('a.png')) =>
  applySetup(JSON.stringify({ ...setup, ...changes }), document);

describe('set-up files', () => {
  it('come back as they were read', () => {
    expect(JSON.parse(writeSetup(apply()))).toEqual(setup);
  });

  it.each([
    ['UTF-8', (text: string) => Buffer.from(`\uFEFF${text}`), 0],
    ['UTF-16', (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le'), 0],
    ['big-endian UTF-16 without a mark', (text: string) => Buffer.from(text, 'utf16le').swap16(), 0],
    ['Windows-1252', (text: string) => Buffer.from(text, 'latin1'), 1],
  ])('are read from %s', (_, encode, guesses) => {
    const { text, warnings } = decodeSetup(encode(JSON.stringify(setup)));
    expect(JSON.parse(writeSetup(applySetup(text, newDocument('a.png'))))).toEqual(setup);
    expect(warnings.filter((warning) => warning.includes('“Isoëtes”'))).toHaveLength(guesses);
  });

  it('keep the page, layers, method, sampling and occurrence value', () => {
    const layers = [{ name: 'Trees', seed: { x: 20, y: 30 } }, { name: 'Herbs' }];
    const extras = {
      page: 3,
      dpi: 216,
      columns: [{ ...pinus, kind: 'stacked', layers }],
      method: { type: 'pixel', settings: { ...defaultPixelSettings(), threshold: 600 } },
      sampling: { type: 'depths', depths: [1, 2.5] },
      occurrenceValue: -9999,
    };
    const document = apply(extras);
    expect(JSON.parse(writeSetup(document))).toEqual({ ...setup, ...extras });
    expect(apply(extras, document)).toEqual(document);
  });

  it('keep the transform and the details of each column', () => {
    const extras = {
      crop: { left: 5, top: 0, right: 400, bottom: 300 },
      mirrored: true,
      quarterTurns: 3,
      scale: 0.5,
      columns: [
        { ...pinus, group: 'Trees', unit: '%', shift: -4, inSum: true },
        { ...isoetes, ignored: true },
      ],
    };
    expect(JSON.parse(writeSetup(apply(extras)))).toEqual({ ...setup, ...extras });
    expect(apply({ columns: [pinus, { start: 60, marks: [], ignored: true }] }).columns[1].ignored).toBe(true);
  });

  it('carry hand corrections to another transform', () => {
    const before = apply({ rotation: 0 });
    before.samples.pinned = [{ id: 'a', y: 30, accepted: [], corrections: {} }];
    const text = JSON.stringify({ ...setup, rotation: 0, scale: 2 });
    expect(applySetup(text, before, { width: 120, height: 220 }).samples.pinned).toMatchObject([{ y: 60 }]);
  });

  it('fill in the pixel settings that they leave out', () => {
    const settings = defaultPixelSettings();
    expect(apply({ method: { type: 'pixel' } }).method).toEqual({ type: 'pixel', settings });
    settings.bars.split = true;
    expect(apply({ method: { type: 'pixel', settings: { bars: { split: true } } } }).method).toEqual({
      type: 'pixel',
      settings,
    });
  });

  it('move hand corrections to another resolution, but not to another page', () => {
    const before = apply({ dpi: 100 });
    before.samples.pinned = [{ id: 'a', y: 30, accepted: [], corrections: { b: { type: 'position', x: 15 } } }];
    expect(apply({ dpi: 200 }, before).samples.pinned).toMatchObject([
      { y: 60, accepted: [], corrections: { b: { x: 30 } } },
    ]);
    expect(apply({ page: 2 }, before).samples.pinned).toEqual([]);
  });

  it('may have a byte order mark, unknown fields and columns in any order', () => {
    const text = `\uFEFF${JSON.stringify({ ...setup, note: 1, columns: [isoetes, pinus] })}`;
    expect(applySetup(text, newDocument('a.png')).columns.map(({ name }) => name)).toEqual(['Pinus', 'Isoëtes']);
  });

  it('keep the ids that hand corrections refer to', () => {
    const before = apply();
    expect(apply({}, before)).toEqual(before);
  });

  it('spell out shared scales and open ends', () => {
    const document = apply();
    Object.assign(document.columns[1], { end: null, scale: { type: 'shared', columnId: document.columns[0].id } });
    expect(JSON.parse(writeSetup(document)).columns[1]).toMatchObject({ end: 100, marks: marks([60, 0], [100, 20]) });
  });

  it('are not written for an unfinished document', () => {
    expect(() => writeSetup(newDocument('a.png'))).toThrow('frame is not set');
  });

  it.each([
    [{ frame: undefined }, 'frame is missing'],
    [{ frame: { ...setup.frame, bottom: 5 } }, 'frame.bottom must be greater'],
    [{ page: 0 }, 'page must be 1 or more'],
    [{ sampling: { type: 'step', step: 0 } }, 'sampling.step must be above 0'],
    [{ method: { type: 'pixel', settings: { threshold: -1 } } }, 'method.settings.threshold is not an allowed value'],
    [{ quarterTurns: 4 }, 'quarterTurns must be 0, 1, 2 or 3'],
    [{ crop: { left: 9, top: 0, right: 9, bottom: 5 } }, 'crop must have a width'],
    [{ rotation: '1' }, 'rotation must be a number'],
    [{ depthAxis: { marks: marks([1, 1]) } }, 'depthAxis needs two marks'],
    [{ columns: [] }, 'columns must have a column'],
    [{ columns: [pinus, { ...isoetes, kind: 'pie' }] }, 'columns[1].kind must be one of area'],
    [{ columns: [{ ...pinus, marks: [{ px: 1 }] }] }, 'columns[0].marks[0].value is missing'],
    [{ columns: [{ ...pinus, end: 5 }] }, 'columns[0].end must be greater'],
    [{ columns: [{ ...pinus, log: true }] }, 'columns[0] is logarithmic'],
    [{ columns: [{ ...pinus, start: 300, end: 400 }] }, 'columns[0] lies outside the frame'],
    [{ columns: [pinus, pinus] }, 'columns[1].start is the same'],
  ])('name the field at fault: %#', (changes, message) => {
    expect(() => apply(changes)).toThrow(message);
  });

  it('are refused in one line when they are not JSON', () => {
    expect(() => applySetup('{\n"a": x\n}', newDocument('a.png'))).toThrow(/^The set-up file is not valid JSON[^\n]*$/);
  });
});
