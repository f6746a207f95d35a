import type { ProjectDocument } from '../document/document';
import type { Job, Progress } from '../job';
import type { TextReader } from '../page/textReader';
import { vectorTextReader } from '../page/vectorTextReader';
import type { Pipeline } from '../pipeline/pipeline';
import type { Box } from '../space';

/** What a stage of detection works with. */
export interface DetectContext {
  pipeline: Pipeline;
  document: ProjectDocument;
  /** Recognises text in pixels. It is not called for text that the file itself spells out. */
  recognise: TextReader;
  /** Names that the user expects, besides those of our list. */
  ownTaxa?: readonly string[];
  run<T>(job: Job<T>): Promise<T>;
  report(progress: Progress): void;
}

export function textReaderOf({ pipeline: { source }, document, recognise }: DetectContext): TextReader {
  if (!source.vectors) return recognise;
  return vectorTextReader(source.vectors(), document.transform, source, () => Promise.resolve(recognise));
}

/** The box that names and scales lie around: the frame, or the stack of panels that it is one of. */
export function labelledBox(frame: Box, { detection: { stack } }: ProjectDocument): Box {
  const middle = (frame.top + frame.bottom) / 2;
  return stack && middle > stack.top && middle < stack.bottom ? { ...frame, ...stack } : frame;
}
