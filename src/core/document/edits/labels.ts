import { InputError } from '../../inputError';
import type { ProjectDocument } from '../document';
import { release, subject } from '../subjects';

/** For a diagram with no numeric axis: the samples at these levels, top to bottom, are numbered from 1 and given labels. */
export function labelSamples(document: ProjectDocument, labels: readonly { y: number; text: string }[]): void {
  if (labels.length < 2) throw new InputError('Labels need at least two samples. Add them in the Samples step.');
  document.depthAxis = {
    name: 'Sample',
    log: false,
    marks: labels.map(({ y }, index) => ({ px: y, value: index + 1 })),
  };
  document.labels = labels.map(({ y, text }) => ({ y, text: text.trim() }));
  release(document, [subject('depth'), subject('depth-name')]);
}

export function renameSample(document: ProjectDocument, index: number, text: string): void {
  const label = document.labels?.[index];
  if (label) label.text = text.trim();
}

/** The numbers that stood for the labels go with them. */
export function removeLabels(document: ProjectDocument): void {
  if (!document.labels) return;
  delete document.labels;
  document.depthAxis = { name: 'Depth', log: false, marks: [] };
}
