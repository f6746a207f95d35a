import { Hand } from 'lucide-react';
import type { Tool } from './tool';

export const panTool: Tool = {
  id: 'pan',
  label: 'Pan',
  icon: Hand,
  key: 'h',
  steps: ['image', 'columns', 'axes', 'clean', 'samples'],
  hint: 'Drag to pan and scroll to zoom. With any other tool, hold Space or the middle button to pan.',
  cursor: () => 'grab',
  press: () => null,
};
