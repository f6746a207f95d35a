import { ScanSearch } from 'lucide-react';
import { create } from 'zustand';
import { fitView } from '../canvas/view';
import { type StepId, useFocus } from '../store/focus';
import { marqueeDrag } from './gestures';
import { resetWithProject } from './resetWithProject';
import { CLEAN_TOOLS } from './clean';
import { LAYOUT_TOOLS } from './layoutTools';
import { panTool } from './panTool';
import { SAMPLE_TOOLS } from './samples';
import type { Tool } from './tool';

/** In the order of the tool bar. A step opens with the first of its tools. */
const TOOLS: readonly Tool[] = [...LAYOUT_TOOLS, ...CLEAN_TOOLS, ...SAMPLE_TOOLS, panTool];

export const ZOOM_BOX = { id: 'zoom-box', label: 'Zoom to a box', icon: ScanSearch, key: 'z' };

/** The tool last chosen in each step. */
const useChosenTools = create<Partial<Record<StepId, Tool>>>(() => ({}));

export function toolsOf(step: StepId): Tool[] {
  return TOOLS.filter((tool) => tool.steps.includes(step));
}

export function chooseTool(tool: Tool): void {
  useChosenTools.setState({ [useFocus.getState().step]: tool });
}

/** It serves for one drag, and then gives way to the tool that was in hand. */
export function zoomBoxTool(after: Tool): Tool {
  return {
    ...ZOOM_BOX,
    steps: [],
    hint: 'Drag a box around what you want to see.',
    cursor: () => 'zoom-in',
    press: ({ at }) => ({
      ...marqueeDrag(at, (box) => {
        fitView(box);
        chooseTool(after);
      }),
      click: () => chooseTool(after),
    }),
  };
}

export function activeTool(): Tool {
  const { step } = useFocus.getState();
  return useChosenTools.getState()[step] ?? toolsOf(step)[0];
}

export function useActiveTool(): Tool {
  const step = useFocus((focus) => focus.step);
  return useChosenTools((chosen) => chosen[step]) ?? toolsOf(step)[0];
}

resetWithProject(useChosenTools);
