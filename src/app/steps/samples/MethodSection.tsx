import type { ReactElement } from 'react';
import type { Method } from '../../../core/document/document';
import { defaultPixelSettings } from '../../../core/document/pixelSettings';
import { edit, useDocument } from '../../store/project';
import { Hint, Section, Segmented } from '../../ui';
import { MethodSettings } from './MethodSettings';

const METHODS: { value: Method['type']; label: string }[] = [
  { value: 'fitted', label: 'Fitted' },
  { value: 'pixel', label: 'Pixel' },
];

const HINTS: Record<Method['type'], string> = {
  fitted: 'Fits straight lines between samples, to a fraction of a pixel. It needs no settings.',
  pixel: 'Follows the rules of straditize, in whole pixels. Use it to reproduce earlier work: it is less accurate.',
};

function chooseMethod(type: Method['type']): void {
  edit('Change the method', (draft) => {
    draft.method = type === 'pixel' ? { type, settings: defaultPixelSettings() } : { type };
  });
}

export function MethodSection(): ReactElement {
  const method = useDocument((document) => document.method);
  return (
    <Section title="Method">
      <Segmented label="Method" hideLabel value={method.type} options={METHODS} onChange={chooseMethod} />
      <Hint>{HINTS[method.type]}</Hint>
      {method.type === 'pixel' && <MethodSettings settings={method.settings} />}
    </Section>
  );
}
