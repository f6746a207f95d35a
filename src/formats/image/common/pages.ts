import { InputError } from '../../../core/inputError';
import type { Plane } from '../../../core/morphology/trees/plane';
import type { RgbaImage } from '../../../core/raster/image';
import type { SourcePicture } from '../../../core/read/vector/content';

export interface PageChoice {
  /** Counted from 1. */
  page: number;
  /** For a PDF. Null takes a resolution that suits the page. */
  dpi: number | null;
  /** Lets that be less than a very fine scan's own. Not for coordinates that come without a resolution. */
  mayReduce?: boolean;
  /** For a PDF. Letters take most of the time that a page of prose takes to draw. */
  withoutText?: boolean;
}

export interface DecodedPage extends SourcePicture {
  /** The resolution at which it was rendered; null if the file has pixels of its own. */
  dpi: number | null;
}

/** The samples of a deep grey picture as they are, or why there are none such. */
export type DeepPlane = Plane | 'shallow' | 'several channels';

/** An open file. Pages are counted from 1. */
export interface Pages {
  count: number;
  decode(choice: PageChoice): DecodedPage | Promise<DecodedPage>;
  /** For a PDF that is shown so: the resolution of coordinates that name none. It is never a reduced one. */
  impliedDpi?(shown: PageChoice): number;
  /** For formats that can draw a page small for less than it costs in full. */
  preview?(page: number, longestSide: number): RgbaImage;
}

export function checkPage(page: number, count: number): void {
  if (Number.isInteger(page) && page >= 1 && page <= count) return;
  throw new InputError(`There is no page ${page}: the file has ${count === 1 ? 'one page' : `${count} pages`}.`);
}
