import { Expand, Fullscreen, History, ZoomIn, ZoomOut } from 'lucide-react';
import type { ReactElement } from 'react';
import { type Action, ActionButton, useActions } from '../actions';
import { useFocus } from '../store/focus';
import { useDocument } from '../store/project';
import { chooseTool, toolsOf, useActiveTool, ZOOM_BOX, zoomBoxTool } from '../tools';
import { useChosenMark } from '../tools/axes/marks';
import { useLastSelection } from '../tools/lastSelection';
import { nudge } from '../tools/nudge';
import styles from './DiagramCanvas.module.css';
import { fitFrame, fitPicture, panShown, useView, zoomView } from './view';

/** More tools than this fit a 1280 px window only as icons. */
const MOST_LABELLED_TOOLS = 5;
const ZOOM_STEP = 1.5;
/** Screen pixels per press of an arrow key. */
const PAN_STEP = 60;

/** Working pixels per press of an arrow key, and with Shift. */
const NUDGE = { fine: 0.5, coarse: 5 };

/** `dx` and `dy` are as they are seen. */
function pressArrow(dx: number, dy: number, by: number): void {
  const [across, down] = useView.getState().viewport.turned ? [-dy, dx] : [dx, dy];
  if (!nudge(by * across, by * down)) panShown(-dx * PAN_STEP, -dy * PAN_STEP);
}

const ARROW_ACTIONS: Action[] = Object.entries({ Left: [-1, 0], Right: [1, 0], Up: [0, -1], Down: [0, 1] }).flatMap(
  ([way, [dx, dy]]) => [
    {
      id: `arrow-${way}`,
      label: `Nudge or pan ${way.toLowerCase()}`,
      keys: [`Arrow${way}`],
      run: () => pressArrow(dx, dy, NUDGE.fine),
    },
    {
      id: `shift-arrow-${way}`,
      label: `Nudge further ${way.toLowerCase()}`,
      keys: [`Shift+Arrow${way}`],
      run: () => pressArrow(dx, dy, NUDGE.coarse),
    },
  ],
);

export function ToolBar(): ReactElement {
  const step = useFocus((focus) => focus.step);
  const active = useActiveTool();
  const frame = useDocument((document) => document.frame);
  const percent = useView(({ viewport }) => Math.round(100 * viewport.zoom));
  const tools = toolsOf(step).map((tool): Action => ({ ...tool, keys: [tool.key], run: () => chooseTool(tool) }));
  const reselect = useLastSelection();
  const hasMark = useChosenMark(({ chosen }) => chosen !== null);
  const view: Action[] = [
    {
      id: 'reselect',
      label: 'Bring back the last selection',
      icon: History,
      keys: ['Shift+S'],
      enabled: !!reselect,
      run: () => reselect?.(),
    },
    { ...ZOOM_BOX, keys: [ZOOM_BOX.key], run: () => active.id !== ZOOM_BOX.id && chooseTool(zoomBoxTool(active)) },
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
  const dropMark: Action = {
    id: 'drop-mark',
    label: 'Deselect the mark',
    keys: ['Escape'],
    enabled: hasMark && step === 'axes',
    run: () => useChosenMark.setState({ chosen: null }),
  };
  useActions([...tools, ...view, actualSize, dropMark, ...ARROW_ACTIONS]);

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
          <ActionButton key={action.id} action={action} iconOnly pressed={action.id === active.id || undefined} />
        ))}
      </div>
    </div>
  );
}
