import { create } from 'zustand';
import { type StepId, useFocus } from '../store/focus';
import { useProject } from '../store/project';
import { inkVersion, useInkSelection } from './clean/inkSelection';
import { resetWithProject } from './resetWithProject';
import { useBlock } from './samples/selection';

type Kind = 'columns' | 'ink' | 'cells';

/** For each kind of selection, what brings back the last one that was replaced or dropped. */
const useLast = create<Partial<Record<Kind, () => void>>>(() => ({}));
resetWithProject(useLast);

const KIND_OF: Partial<Record<StepId, Kind>> = {
  columns: 'columns',
  axes: 'columns',
  clean: 'ink',
  samples: 'cells',
  review: 'cells',
};

useFocus.subscribe((now, { selectedColumnIds, activeCell }) => {
  // A selection of several is what takes work to make, so a click or two after losing it do not push it out.
  if (selectedColumnIds.length > 1 && selectedColumnIds.some((id) => !now.selectedColumnIds.includes(id))) {
    useLast.setState({ columns: () => useFocus.setState({ selectedColumnIds }) });
  }
  const { block } = useBlock.getState();
  if (block && block.around === activeCell && now.activeCell !== activeCell) {
    const cells = (): void => {
      useBlock.setState({ block });
      useFocus.setState({ activeCell });
    };
    useLast.setState({ cells });
  }
});

useInkSelection.subscribe((now, { selection, terms }) => {
  // A slider revises its own search, and loses nothing.
  const isKept = terms.every((term) =>
    now.terms.some((one) => one === term || (one.key !== undefined && one.key === term.key)),
  );
  if (selection && !isKept) useLast.setState({ ink: () => useInkSelection.setState({ selection, terms }) });
});

// Like the selection itself, the last one is made of the ink as it was.
useProject.subscribe((now, before) => {
  if (useLast.getState().ink && inkVersion(now) !== inkVersion(before)) useLast.setState({ ink: undefined });
});

/** What brings back the open step's last selection, if there is one. */
export function useLastSelection(): (() => void) | undefined {
  const kind = useFocus(({ step }) => KIND_OF[step]);
  return useLast((last) => kind && last[kind]);
}
