import type { RgbaImage } from '../raster/image';
import type { TextBox } from '../space';

export interface ReadText {
  text: string;
  /** From 0 to 1. */
  confidence: number;
  /** Where each character of `text` lies along the box, from 0 at its start to 1 at its end. */
  positions: number[];
}

export interface TextRequest {
  box: TextBox;
  /** `number` allows only digits, signs, points and commas. */
  alphabet: 'text' | 'number';
  /** The box cut out upright, with the neighbours' ink taken away. */
  crop: RgbaImage;
}

/** What core needs of text recognition. A call rejects once the job that it serves is cancelled. */
export type TextReader = (requests: readonly TextRequest[]) => Promise<ReadText[]>;
