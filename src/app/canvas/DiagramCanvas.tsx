import { type ReactElement, useEffect, useRef } from 'react';
import { useDerived } from '../store/derived';
import { useFocus } from '../store/focus';
import { currentDocument, useProject } from '../store/project';
import { useActiveTool } from '../tools';
import { targetOf } from '../tools/samples/activeSample';
import styles from './DiagramCanvas.module.css';
import { CanvasInput } from './input';
import { MarkEditor } from './MarkEditor';
import { Scene } from './Scene';
import { ToolBar } from './ToolBar';
import { useElementSize } from './useElementSize';
import { fitFrame, fitPicture, resizeView, reveal, useView } from './view';

function useFitOnOpening(): void {
  const id = useProject((project) => project.id);
  const size = useDerived(({ pictureSize }) => JSON.stringify(pictureSize));
  useEffect(() => {
    const { frame } = currentDocument();
    useView.setState({ pointer: null });
    if (frame) fitFrame(frame);
    else fitPicture();
  }, [id, size]);
}

function followTable(): () => void {
  return useFocus.subscribe(({ activeCell }, before) => {
    if (activeCell === before.activeCell || activeCell?.by !== 'table') return;
    const target = targetOf(useDerived.getState().table, activeCell);
    if (!target) return;
    const { row, series } = target;
    useFocus.setState({ step: 'samples' });
    reveal({ x: series === null ? (currentDocument().frame?.left ?? 0) : row.cells[series].x, y: row.y });
  });
}

export function DiagramCanvas(): ReactElement {
  const surface = useRef<HTMLDivElement>(null);
  const viewport = useView((view) => view.viewport);
  const tool = useActiveTool();
  useElementSize(surface, resizeView);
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
        <MarkEditor onDone={() => surface.current?.focus()} />
      </div>
      <p className={styles.hint} title={tool.hint}>
        {tool.hint}
      </p>
    </div>
  );
}
