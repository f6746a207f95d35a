import { InputError } from '../core/inputError';
import { defaultPixelSettings } from '../core/pixel/settings';
import type { Method, ProjectDocument, Sampling } from '../core/project/document';
import { countsFromFarEdge, setResolution } from '../core/project/edits/source';
import type { Size } from '../core/space';
import { readDepths } from '../formats/tables/depths';
import type { Option } from './command';
import { readInput } from './files';
import { type Options, ORDINAL, optionalNumber, POSITIVE } from './optionValues';

/** Each of these overrides the set-up file. */
export const READING_OPTIONS: Record<string, Option> = {
  page: { value: 'N', help: 'page of a PDF or TIFF file, counted from 1' },
  dpi: { value: 'N', help: 'render a PDF at this resolution; coordinates are scaled from the set-up’s dpi' },
  method: { value: 'fitted|pixel', help: 'fit the drawing (default), or follow straditize’s rules' },
  depths: { value: 'FILE', help: 'read samples at these depths, one to a line' },
  step: { value: 'N', help: 'read samples at each multiple of this depth' },
  'every-row': { help: 'read a sample at every pixel row' },
  'occurrence-value': { value: 'N', help: 'the number written for a presence mark (default 0.1)' },
};

function chooseMethod(name: string | undefined, present: Method): Method {
  if (name === undefined || name === present.type) return present;
  if (name === 'fitted') return { type: name };
  if (name === 'pixel') return { type: name, settings: defaultPixelSettings() };
  throw new InputError(`--method must be fitted or pixel, not "${name}".`);
}

async function chooseSampling(options: Options, present: Sampling): Promise<Sampling> {
  const given = ['depths', 'step', 'every-row'].filter((name) => name in options);
  if (given.length > 1) throw new InputError(`--${given[0]} and --${given[1]} cannot be used together.`);
  if (options.depths)
    return { type: 'depths', depths: await readInput(options.depths, (bytes) => readDepths(bytes.toString())) };
  const step = optionalNumber(options, 'step', POSITIVE);
  if (step !== undefined) return { type: 'step', step };
  return 'every-row' in options ? { type: 'rows' } : present;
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
  document.sampling = await chooseSampling(options, document.sampling);
  document.occurrenceValue =
    optionalNumber(options, 'occurrence-value', { wording: 'a number', allows: () => true }) ??
    document.occurrenceValue;
}
