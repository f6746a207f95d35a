import { Expand, Fullscreen, ZoomIn, ZoomOut } from 'lucide-react';
import type { ReactElement } from 'react';
import { type Action, ActionButton, useActions } from '../actions';
import { useFocus } from '../store/focus';
import { useDocument } from '../store/project';
import { chooseTool, toolsOf, useActiveTool } from '../tools';
import styles from './DiagramCanvas.module.css';
import { fitFrame, fitPicture, panShown, useView, zoomView } from './view';

/** More tools than this fit a 1280 px window only as icons. */
const MOST_LABELLED_TOOLS = 4;
const ZOOM_STEP = 1.5;
/** Screen pixels per press of an arrow key. */
const PAN_STEP = 60;

const PAN_ACTIONS: Action[] = Object.entries({ Left: [1, 0], Right: [-1, 0], Up: [0, 1], Down: [0, -1] }).map(
  ([way, [dx, dy]]) => ({
    id: `pan-${way.toLowerCase()}`,
    label: `Pan ${way.toLowerCase()}`,
    keys: [`Arrow${way}`],
    run: () => panShown(dx * PAN_STEP, dy * PAN_STEP),
  }),
);

export function ToolBar(): ReactElement {
  const step = useFocus((focus) => focus.step);
  const active = useActiveTool();
  const frame = useDocument((document) => document.frame);
  const percent = useView(({ viewport }) => Math.round(100 * viewport.zoom));
  const tools = toolsOf(step).map((tool): Action => ({ ...tool, keys: [tool.key], run: () => chooseTool(tool) }));
  const view: Action[] = [
    { id: 'zoom-out', label: 'Zoom out', icon: ZoomOut, keys: ['-'], run: () => zoomView(1 / ZOOM_STEP) },
    { id: 'zoom-in', label: 'Zoom in', icon: ZoomIn, keys: ['+', '='], run: () => zoomView(ZOOM_STEP) },
    {
      id: 'fit-frame',
      label: 'Fit the frame',
      icon: Fullscreen,
      keys: ['f'],
      enabled: !!frame,
      run: () => frame && fitFrame(frame),
    },
    { id: 'fit-picture', label: 'Fit the picture', icon: Expand, keys: ['0'], run: fitPicture },
  ];
  const actualSize: Action = {
    id: 'actual-size',
    label: 'Actual size',
    keys: ['1'],
    run: () => zoomView(1 / useView.getState().viewport.zoom),
  };
  useActions([...tools, ...view, actualSize, ...PAN_ACTIONS]);

  return (
    <div className={styles.bar}>
      <div className={styles.tools} role="group" aria-label="Tools">
        {tools.map((action) => (
          <ActionButton
            key={action.id}
            action={action}
            variant="quiet"
            iconOnly={tools.length > MOST_LABELLED_TOOLS}
            pressed={action.id === active.id}
          />
        ))}
      </div>
      <div className={styles.view} role="group" aria-label="View">
        <span className={styles.zoom}>{percent}%</span>
        {view.map((action) => (
          <ActionButton key={action.id} action={action} iconOnly />
        ))}
      </div>
    </div>
  );
}
