import type { Tool } from '../tool';
import { drawEdgeTool } from './drawEdgeTool';
import { presenceTool } from './presenceTool';
import { addSampleTool, editSamplesTool, fitTool, setValueTool } from './sampleTools';
import { splitTool } from './splitTool';

export const SAMPLE_TOOLS: readonly Tool[] = [
  editSamplesTool,
  addSampleTool,
  setValueTool,
  drawEdgeTool,
  fitTool,
  presenceTool,
  splitTool,
];
