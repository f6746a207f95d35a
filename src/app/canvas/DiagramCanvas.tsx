import { type ReactElement, useEffect, useRef } from 'react';
import { drawnY } from '../../core/document/drawnLevels';
import { QuestionCard } from '../detect/QuestionCard';
import { useDerived } from '../store/derived';
import { useFocus } from '../store/focus';
import { currentDocument, partKey, useDocument, useProject } from '../store/project';
import { useActiveTool } from '../tools';
import { targetOf } from '../tools/samples/activeSample';
import styles from './DiagramCanvas.module.css';
import { EndsEditor } from './EndsEditor';
import { CanvasInput } from './input';
import { LayerControl } from './LayerControl';
import { useLayers } from './layers';
import { MarkEditor } from './MarkEditor';
import { OfferCard } from './OfferCard';
import { RedrawnPane } from './RedrawnPane';
import { Scene } from './Scene';
import { ToolBar } from './ToolBar';
import { useElementSize } from './useElementSize';
import { fitFrame, fitPicture, resizeView, reveal, turnView, useView } from './view';

function useFitOnOpening(): void {
  const id = useProject(partKey);
  const size = useDerived(({ pictureSize }) => JSON.stringify(pictureSize));
  useEffect(() => {
    const { frame } = currentDocument();
    useView.setState({ pointer: null });
    if (frame) fitFrame(frame);
    else fitPicture();
  }, [id, size]);
}

function followTable(): () => void {
  return useFocus.subscribe(({ activeCell, step }, before) => {
    if (activeCell === before.activeCell || activeCell?.by !== 'table') return;
    const { table } = useDerived.getState();
    const target = targetOf(table, activeCell);
    if (!table || !target) return;
    const { row, series } = target;
    if (step !== 'review') useFocus.setState({ step: 'samples' });
    if (series === null) reveal({ x: currentDocument().frame?.left ?? 0, y: row.y });
    else reveal({ x: row.cells[series].x, y: drawnY(table.series[series], row.y) });
  });
}

export function DiagramCanvas(): ReactElement {
  const surface = useRef<HTMLDivElement>(null);
  const viewport = useView((view) => view.viewport);
  const tool = useActiveTool();
  const reviewing = useFocus((focus) => focus.step === 'review');
  const beside = useLayers((layers) => layers.beside) && reviewing;
  useElementSize(surface, resizeView);
  const horizontal = useDocument((document) => document.horizontal === true);
  useEffect(() => turnView(horizontal), [horizontal]);
  useFitOnOpening();
  useEffect(followTable, []);
  useEffect(() => {
    const input = surface.current && new CanvasInput(surface.current);
    return () => input?.dispose();
  }, []);

  return (
    <div className={styles.canvas}>
      <ToolBar />
      <div className={styles.stage}>
        <div
          ref={surface}
          className={styles.surface}
          role="application"
          aria-label="Diagram"
          tabIndex={0}
          data-viewport={JSON.stringify(viewport)}
        >
          <Scene viewport={viewport} />
        </div>
        {beside && <RedrawnPane viewport={viewport} />}
        <LayerControl />
        <QuestionCard />
        <OfferCard />
        <EndsEditor onDone={() => surface.current?.focus()} />
        <MarkEditor onDone={() => surface.current?.focus()} />
      </div>
      <p className={styles.hint} title={tool.hint}>
        {tool.hint}
      </p>
    </div>
  );
}
