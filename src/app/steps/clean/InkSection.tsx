import { type ReactElement, useEffect } from 'react';
import type { InkThreshold } from '../../../core/morphology/ink/settings';
import { stageInputs } from '../../../core/pipeline/pipeline';
import { useTask } from '../../engine';
import { cancelGesture, commitGesture, edit, previewGesture, type Recipe, useDocument } from '../../store/project';
import { Hint, NumberField, Row, Section, Select } from '../../ui';
import { Histogram } from './Histogram';
import { StainsSection } from './StainsSection';

const METHODS = [
  { value: 'automatic', label: 'Automatic', hint: 'Just above the grain of the paper, so that pale fills are kept.' },
  { value: 'fixed', label: 'Fixed', hint: 'Anything paler than the level is paper, in the mask and in the table.' },
  { value: 'otsu', label: 'Otsu', hint: 'Splits the greys into two classes. It suits black ink on dirty paper.' },
  { value: 'data-driven', label: 'Data-driven', hint: 'The level that gives the most regions of a fair size.' },
] as const;

/** Less than this share is the odd speck, not a fill. */
const NOTABLE_LOSS = 0.005;
const CHANGE = 'Change the ink threshold';

function choose(threshold: InkThreshold): Recipe {
  return (draft) => {
    const { stains } = draft.ink;
    draft.ink = stains ? { ...threshold, stains } : threshold;
  };
}

const fixedAt = (level: number): Recipe => choose({ method: 'fixed', level: Math.min(255, Math.max(1, level)) });

export function InkSection(): ReactElement {
  const ink = useDocument((document) => document.ink);
  const key = useDocument((document) => JSON.stringify([stageInputs.ink(document), document.frame]));
  const { result, error } = useTask('inkSummary', undefined, key);
  const level = ink.method === 'fixed' ? ink.level : result?.level;
  const pixelMethod = useDocument(({ method }) => method.type === 'pixel');
  useEffect(() => cancelGesture, []);
  return (
    <>
      <Section title="Threshold">
        <Row>
          <Select
            label="Method"
            value={ink.method}
            options={METHODS}
            disabled={level === undefined && !error}
            onChange={(method) => edit(CHANGE, method === 'fixed' ? fixedAt(level ?? 128) : choose({ method }))}
          />
          <NumberField
            label="Level"
            value={level ?? null}
            min={1}
            max={255}
            onCommit={(typed) => edit(CHANGE, fixedAt(Math.round(typed)))}
          />
        </Row>
        {result && level !== undefined && (
          <Histogram
            counts={result.histogram}
            handles={[{ label: 'Palest ink', at: level, text: String(level) }]}
            ends={['Paper', 'Full ink']}
            onMove={(_, at) => previewGesture(fixedAt(at))}
            onRelease={() => commitGesture(CHANGE)}
            onCancel={cancelGesture}
          />
        )}
        <Hint>{METHODS.find(({ value }) => value === ink.method)?.hint}</Hint>
        {error && <Hint tone="warning">{error}</Hint>}
        {result && result.dropped >= NOTABLE_LOSS && (
          <Hint tone="warning">
            {Math.round(100 * result.dropped)} % of the ink in the frame is paler than this and is not read. Check that
            no fill or exaggeration has gone from the mask.
          </Hint>
        )}
        {pixelMethod && <Hint>The pixel method then applies its own threshold, set in the Samples step.</Hint>}
      </Section>
      <StainsSection />
    </>
  );
}
