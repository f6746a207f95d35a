import { Scissors } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { calibrate } from '../../../core/document/axis';
import { isBarColumn, type TracedBar } from '../../../core/read/samples/tracedBars';
import { fitFrame } from '../../canvas/view';
import { useDerived } from '../../store/derived';
import { useDocument } from '../../store/project';
import { chooseTool } from '../../tools';
import { barBox, splitBar, splitTool, useTallBars } from '../../tools/samples/splitTool';
import { Button, Hint, Section } from '../../ui';
import { rounded } from '../../ui/numberText';
import lists from '../lists.module.css';
import styles from './SamplesPanel.module.css';

/** This many heights of the bar are shown above and below it, so that it can be compared with its neighbours. */
const CONTEXT_HEIGHTS = 2;

function keyOf({ seriesId, start }: TracedBar): string {
  return `${seriesId} ${start}`;
}

export function TallBarsSection(): ReactElement | null {
  const tall = useTallBars();
  const series = useDerived(({ table }) => table?.series);
  const hasBars = useDocument(({ columns }) => columns.some(isBarColumn));
  const axis = calibrate(useDocument((document) => document.depthAxis));
  const [chosen, setChosen] = useState<string | null>(null);
  if (!hasBars) return null;
  const place = (y: number): string => (axis ? rounded(axis.toValue(y)) : `pixel row ${Math.round(y)}`);

  function show(bar: TracedBar): void {
    const box = barBox(bar);
    const context = CONTEXT_HEIGHTS * (bar.end - bar.start);
    fitFrame({ ...box, top: box.top - context, bottom: box.bottom + context });
    chooseTool(splitTool);
    setChosen(keyOf(bar));
  }

  return (
    <Section title="Bars that look too tall">
      <Hint>
        {tall.length === 0
          ? 'None. To merge bars, select their samples.'
          : 'Each may be several bars that touch. Choose one, then click where it should be cut.'}
      </Hint>
      {tall.length > 0 && (
        <ul className={`${lists.list} ${lists.scrolling}`}>
          {tall.map(({ bar, cuts }) => (
            <li key={keyOf(bar)}>
              <button
                type="button"
                className={lists.item}
                aria-pressed={chosen === keyOf(bar)}
                onClick={() => show(bar)}
              >
                <span className={lists.name}>{series?.find(({ id }) => id === bar.seriesId)?.name}</span>
                <span className={lists.note}>
                  {place(bar.start)} to {place(bar.end)}
                </span>
              </button>
              {chosen === keyOf(bar) && (
                <div className={`${styles.buttons} ${lists.item}`}>
                  {cuts.map((y) => (
                    <Button key={y} icon={Scissors} onClick={() => splitBar(bar, y)}>
                      Cut at {place(y)}
                    </Button>
                  ))}
                </div>
              )}
            </li>
          ))}
        </ul>
      )}
    </Section>
  );
}
