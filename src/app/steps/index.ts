import { axesStep } from './axes/axesStep';
import { cleanStep } from './clean/cleanStep';
import { columnsStep } from './columns/columnsStep';
import { imageStep } from './image/imageStep';
import { reviewStep } from './review/reviewStep';
import { samplesStep } from './samples/samplesStep';
import type { Step } from './step';

export const STEPS: readonly Step[] = [imageStep, columnsStep, axesStep, cleanStep, samplesStep, reviewStep];
