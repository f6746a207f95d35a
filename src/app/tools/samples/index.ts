import type { Tool } from '../tool';
import { addSampleTool, editSamplesTool, setValueTool } from './sampleTools';

export const SAMPLE_TOOLS: readonly Tool[] = [editSamplesTool, addSampleTool, setValueTool];
