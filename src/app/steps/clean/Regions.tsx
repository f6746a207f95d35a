import { Download } from 'lucide-react';
import { type ReactElement, useEffect, useEffectEvent, useState } from 'react';
import { isPaper, type RegionKind, type RegionSettings, regionDefaults } from '../../../core/clean/regionSettings';
import { runTask } from '../../engine';
import { download } from '../../export/files';
import { currentDocument } from '../../store/project';
import { selectInk, useInkSelection } from '../../tools/clean/inkSelection';
import { useSearchSettings } from '../../tools/clean/searchSettings';
import { Button, Hint, notifyError, NumberField, Row, Select, Slider } from '../../ui';
import styles from './clean.module.css';
import { useStrokeWidth } from './useStrokeWidth';

const KINDS: Record<RegionKind, { label: string; hint: string }> = {
  islands: { label: 'Islands', hint: 'Specks, letters and dots. Presence dots are data, so look before you remove.' },
  protrusions: { label: 'Protrusions', hint: 'Ticks and stubs on a fill. A sharp peak is one too, and is data.' },
  holes: { label: 'Holes', hint: 'Enclosed paper, as in outlined hatching. Fill turns it into ink.' },
  indentations: { label: 'Indentations', hint: 'Narrow notches and cracks in a fill. Fill turns them into ink.' },
  gaps: { label: 'Gaps in a fill', hint: 'Paper between dots or hatching. Take the least radius that closes it.' },
};

const DETECTORS = [
  { value: 'mask', label: 'The ink mask' },
  { value: 'dmsr', label: 'Greys, at the best level (DMSR)' },
  { value: 'mssr', label: 'Greys, stable over levels (MSSR)' },
] as const;

const KEY = 'regions';
/** The radius runs to this many strokes. */
const MOST_STROKES = 10;

export function Regions(): ReactElement {
  const strokeWidth = useStrokeWidth();
  const scope = useSearchSettings((settings) => settings.scope);
  const [kind, setKind] = useState<RegionKind>('islands');
  const [detector, setDetector] = useState<RegionSettings['detector']>('mask');
  const [tuned, setTuned] = useState<Partial<Record<RegionKind, Partial<RegionSettings>>>>({});
  const term = useInkSelection(({ terms }) => terms.find(({ key }) => key === KEY));
  const settingsOf = (one: RegionKind): RegionSettings => ({
    ...regionDefaults(one, strokeWidth),
    ...tuned[one],
    kind: one,
    detector,
  });
  const settings = settingsOf(kind);
  const preview = (chosen: RegionSettings): void =>
    selectInk({
      label: KINDS[chosen.kind].label,
      role: isPaper(chosen.kind) ? 'fill' : 'erase',
      key: KEY,
      find: (signal) => runTask('regionPixels', { scope, settings: chosen }, { signal }),
    });
  const tune = (change: Partial<RegionSettings>): void => {
    setTuned({ ...tuned, [kind]: { ...tuned[kind], ...change } });
    preview({ ...settings, ...change });
  };
  const follow = useEffectEvent(() => term && preview(settings));
  useEffect(() => follow(), [scope, detector]);
  const save = async (): Promise<void> => {
    const all = (Object.keys(KINDS) as RegionKind[]).map(settingsOf);
    const zip = await runTask('regionFiles', { scope, all });
    download(zip, `${currentDocument().name} regions.zip`, zip.type);
  };

  return (
    <>
      <div className={styles.buttons}>
        {(Object.keys(KINDS) as RegionKind[]).map((one) => (
          <Button
            key={one}
            aria-label={`Find ${KINDS[one].label.toLowerCase()}`}
            aria-pressed={one === kind && term !== undefined}
            title={KINDS[one].hint}
            disabled={strokeWidth === 0}
            onClick={() => {
              setKind(one);
              preview(settingsOf(one));
            }}
          >
            {KINDS[one].label}
          </Button>
        ))}
      </div>
      {term && (
        <>
          <Hint>{KINDS[kind].hint}</Hint>
          {kind !== 'islands' && kind !== 'holes' && (
            <Slider
              label="Radius"
              unit="px"
              min={1}
              max={MOST_STROKES * strokeWidth}
              value={settings.radius}
              onChange={(radius) => tune({ radius })}
            />
          )}
          {kind !== 'gaps' && (
            <>
              <Row>
                <NumberField
                  label="Least area (px)"
                  min={1}
                  max={settings.maxArea}
                  value={settings.minArea}
                  onCommit={(minArea) => tune({ minArea })}
                />
                <NumberField
                  label="Greatest area (px)"
                  min={settings.minArea}
                  value={settings.maxArea}
                  onCommit={(maxArea) => tune({ maxArea })}
                />
              </Row>
              <Select<RegionSettings['detector']>
                label="Detect in"
                value={detector}
                options={DETECTORS}
                onChange={setDetector}
              />
              {detector !== 'mask' && (
                <Hint>At a high level thin lines break up, so pieces of curves may be selected.</Hint>
              )}
            </>
          )}
          {term.runs.length === 0 && <Hint tone="warning">None were found with these settings.</Hint>}
        </>
      )}
      <Button
        variant="quiet"
        icon={Download}
        disabled={strokeWidth === 0}
        onClick={() => void save().catch(notifyError)}
      >
        Download masks and ellipses
      </Button>
    </>
  );
}
