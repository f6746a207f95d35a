import { depthMarkTool, scaleMarkTool } from './axes/markTools';
import { addColumnTool, editColumnsTool, selectColumnsTool } from './columns/columnTools';
import { pickLayerTool } from './columns/layerTool';
import { frameTool } from './frameTool';
import type { Tool } from './tool';

/** The tools of the Image, Columns and Axes steps. */
export const LAYOUT_TOOLS: readonly Tool[] = [
  frameTool,
  editColumnsTool,
  addColumnTool,
  pickLayerTool,
  depthMarkTool,
  scaleMarkTool,
  selectColumnsTool,
];
