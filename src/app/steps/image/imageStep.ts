import { Image } from 'lucide-react';
import type { Step } from '../step';
import { ImagePanel } from './ImagePanel';

export const imageStep: Step = {
  id: 'image',
  title: 'Image',
  icon: Image,
  Panel: ImagePanel,
  status: ({ frame }) =>
    frame ? { state: 'done', next: 'The frame is set.' } : { state: 'todo', next: 'Put a frame around the data.' },
};
