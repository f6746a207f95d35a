import { depthMarkTool, scaleMarkTool } from './axes/markTools';
import { scaleBarTool } from './axes/scaleBarTool';
import { wholeAxisTool } from './axes/wholeAxisTool';
import { alignTool } from './columns/alignTool';
import { addColumnTool, editColumnsTool, selectColumnsTool } from './columns/columnTools';
import { pickLayerTool } from './columns/layerTool';
import { readNameTool } from './columns/readNameTool';
import { frameTool } from './frameTool';
import { cornersTool } from './image/cornersTool';
import { cropTool, straightenTool } from './image/pictureTools';
import type { Tool } from './tool';

/** The tools of the Image, Columns and Axes steps. */
export const LAYOUT_TOOLS: readonly Tool[] = [
  frameTool,
  straightenTool,
  cornersTool,
  cropTool,
  editColumnsTool,
  addColumnTool,
  pickLayerTool,
  alignTool,
  readNameTool,
  depthMarkTool,
  scaleMarkTool,
  wholeAxisTool,
  scaleBarTool,
  selectColumnsTool,
];
