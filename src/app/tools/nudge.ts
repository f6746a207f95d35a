import { moveBaseline, setColumnEnd } from '../../core/document/edits/columns';
import { moveSample } from '../../core/document/edits/samples';
import { baselineOf, changeMark, growsFromRight } from '../../core/document/edits/scales';
import { clamp } from '../../core/space';
import { useDerived } from '../store/derived';
import { useFocus } from '../store/focus';
import { currentDocument, edit } from '../store/project';
import { marksOf, useChosenMark } from './axes/marks';
import { selectedColumns } from './columns/columnSelection';
import { SAMPLE_STEPS, shownRows, targetOf } from './samples/activeSample';
import { placeValue } from './samples/sampleTools';

function nudgeMark(dx: number, dy: number): boolean {
  const { chosen } = useChosenMark.getState();
  const mark = chosen && marksOf(currentDocument(), chosen.columnId)[chosen.index];
  const by = chosen?.columnId === null ? dy : dx;
  if (!mark || by === 0) return false;
  edit('Move mark', (draft) => changeMark(draft, chosen.columnId, chosen.index, { px: mark.px + by }));
  return true;
}

function nudgeBaseline(dx: number): boolean {
  const [document, [column, ...others]] = [currentDocument(), selectedColumns()];
  if (!column || others.length > 0 || dx === 0) return false;
  const move = growsFromRight(document, column) ? setColumnEnd : moveBaseline;
  edit('Move baseline', (draft) => move(draft, column.id, baselineOf(document, column) + dx));
  return true;
}

function nudgePoint(dx: number, dy: number): boolean {
  const [{ table }, { frame }, rows] = [useDerived.getState(), currentDocument(), shownRows()];
  const target = table && targetOf({ ...table, rows }, useFocus.getState().activeCell);
  if (!target || !frame) return false;
  const { row, series } = target;
  if (dy !== 0)
    edit('Move sample', (draft) => moveSample(draft, rows, row, clamp(row.y + dy, frame.top, frame.bottom)));
  else if (series === null) return false;
  else
    edit('Move value', (draft) =>
      placeValue(draft, { ...row.cells[series], row, series: table.series[series] }, row.cells[series].x + dx),
    );
  return true;
}

/** Moves the selected mark, baseline or point by working pixels. False if nothing is selected that moves that way. */
export function nudge(dx: number, dy: number): boolean {
  const { step } = useFocus.getState();
  if (step === 'axes') return nudgeMark(dx, dy);
  if (step === 'columns') return nudgeBaseline(dx);
  return SAMPLE_STEPS.includes(step) && nudgePoint(dx, dy);
}
