import type { AttributeName } from '../../core/morphology/attributes/attributes';

/** Those that mean something in a diagram. The command line has the rest. */
export const ATTRIBUTES = [
  { value: 'area', label: 'Area' },
  { value: 'height', label: 'Contrast (height)' },
  { value: 'volume', label: 'Volume' },
  { value: 'contour_length', label: 'Contour length' },
  { value: 'compactness', label: 'Compactness' },
  { value: 'moment_of_inertia', label: 'Moment of inertia' },
] as const satisfies readonly { value: AttributeName; label: string }[];

export type Attribute = (typeof ATTRIBUTES)[number]['value'];

export function attributeLabel(attribute: Attribute): string {
  return ATTRIBUTES.find(({ value }) => value === attribute)?.label ?? attribute;
}
