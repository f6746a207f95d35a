import { create } from 'zustand';
import { type StepId, useFocus } from '../store/focus';
import { resetWithProject } from './resetWithProject';
import { CLEAN_TOOLS } from './clean';
import { LAYOUT_TOOLS } from './layoutTools';
import { panTool } from './panTool';
import { SAMPLE_TOOLS } from './samples';
import type { Tool } from './tool';

/** In the order of the tool bar. A step opens with the first of its tools. */
const TOOLS: readonly Tool[] = [...LAYOUT_TOOLS, ...CLEAN_TOOLS, ...SAMPLE_TOOLS, panTool];

/** The tool last chosen in each step. */
const useChosenTools = create<Partial<Record<StepId, Tool>>>(() => ({}));

export function toolsOf(step: StepId): Tool[] {
  return TOOLS.filter((tool) => tool.steps.includes(step));
}

export function chooseTool(tool: Tool): void {
  useChosenTools.setState({ [useFocus.getState().step]: tool });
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
