import { type ReactElement, useEffect, useEffectEvent } from 'react';
import { counted } from '../../../core/counted';
import { useSearchSettings } from '../../tools/clean/searchSettings';
import { selectSimilar, useExamples } from '../../tools/clean/searchTools';
import { Hint, Slider } from '../../ui';

export function Similar(): ReactElement {
  const { scope, difference } = useSearchSettings();
  const examples = useExamples();
  const follow = useEffectEvent(() => {
    if (examples.length > 0) selectSimilar();
  });
  useEffect(() => follow(), [scope, difference]);
  return (
    <>
      <Hint>
        {examples.length === 0
          ? 'Click a speck, a letter or a symbol that stands clear of other ink.'
          : `${counted(examples.length, 'example')}. Click any that were missed, or an example again to drop it.`}
      </Hint>
      <Slider
        label="Greatest difference in size, shape or tone"
        unit="%"
        min={1}
        max={150}
        value={difference}
        onChange={(chosen) => useSearchSettings.setState({ difference: chosen })}
      />
    </>
  );
}
