import type { Tool } from '../tool';
import { searchBoxTool, similarTool } from './searchTools';
import { SELECTION_TOOLS } from './selectionTools';

export const CLEAN_TOOLS: readonly Tool[] = [...SELECTION_TOOLS, similarTool, searchBoxTool];
