import type { Tool } from '../tool';
import { pickTool } from './pickTool';

export const CLEAN_TOOLS: readonly Tool[] = [pickTool];
