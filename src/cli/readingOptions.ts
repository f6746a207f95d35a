import type { Method, ProjectDocument, Sampling } from '../core/document/document';
import { countsFromFarEdge, setResolution } from '../core/document/edits/source';
import { defaultPixelSettings } from '../core/document/pixelSettings';
import { InputError } from '../core/inputError';
import type { Size } from '../core/space';
import type { Option } from './command';
import { AMOUNT, type Options, ORDINAL, optionalNumber, POSITIVE } from './optionValues';
import { agesOf, depthsOf, TABLE_OPTIONS } from './tableOptions';

/** Each of these overrides the set-up file. */
export const READING_OPTIONS: Record<string, Option> = {
  page: { value: 'N,…', help: 'page of a PDF or TIFF file, counted from 1; several are joined into one table' },
  dpi: { value: 'N', help: 'render a PDF at this resolution; coordinates are scaled from the set-up’s dpi' },
  method: { value: 'fitted|pixel', help: 'fit the drawing (default), or follow straditize’s rules' },
  step: { value: 'N', help: 'read samples at each multiple of this depth' },
  'every-row': { help: 'read a sample at every pixel row' },
  'occurrence-value': { value: 'N', help: 'the number written for a presence mark (default 0.1)' },
  'absent-below': { value: 'N', help: 'write 0 for a smaller value, on a scale that starts at zero' },
  ...TABLE_OPTIONS,
};

function chooseMethod(name: string | undefined, present: Method): Method {
  if (name === undefined || name === present.type) return present;
  if (name === 'fitted') return { type: name };
  if (name === 'pixel') return { type: name, settings: defaultPixelSettings() };
  throw new InputError(`--method must be fitted or pixel, not "${name}".`);
}

async function chooseSampling(options: Options, { sampling, depthAxis }: ProjectDocument): Promise<Sampling> {
  const given = ['depths', 'step', 'every-row'].filter((name) => name in options);
  if (given.length > 1) throw new InputError(`--${given[0]} and --${given[1]} cannot be used together.`);
  if (options.depths) return { type: 'depths', depths: await depthsOf(options.depths, options, depthAxis.name) };
  const step = optionalNumber(options, 'step', POSITIVE);
  if (step !== undefined) return { type: 'step', step };
  if ('every-row' in options) return { type: 'rows' };
  // To name a method is to ask for a new reading.
  return sampling.type === 'imported' && options.method ? { type: 'found' } : sampling;
}

/** `pageSize` draws the document's page, so it is called only where a change of resolution needs it. */
export async function applyReadingOptions(
  document: ProjectDocument,
  options: Options,
  pageSize: () => Promise<Size>,
): Promise<void> {
  const page = optionalNumber(options, 'page', ORDINAL);
  if (page !== undefined) document.source.page = page;
  const dpi = optionalNumber(options, 'dpi', POSITIVE);
  if (dpi !== undefined)
    setResolution(document, dpi, countsFromFarEdge(document.transform) ? await pageSize() : undefined);
  document.method = chooseMethod(options.method, document.method);
  document.sampling = await chooseSampling(options, document);
  if (options.ages) document.ages = await agesOf(options.ages, options, document.depthAxis.name);
  document.occurrenceValue =
    optionalNumber(options, 'occurrence-value', { wording: 'a number', allows: () => true }) ??
    document.occurrenceValue;
  const absentBelow = optionalNumber(options, 'absent-below', AMOUNT);
  if (absentBelow !== undefined) document.absentBelow = absentBelow || undefined;
}
