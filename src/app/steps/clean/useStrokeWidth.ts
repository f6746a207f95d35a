import { stageInputs } from '../../../core/pipeline/pipeline';
import { useTask } from '../../engine';
import { useDocument } from '../../store/project';

/** 0 until it is known. */
export function useStrokeWidth(): number {
  const key = useDocument((document) => JSON.stringify(stageInputs.thresholded(document)));
  return useTask('strokeWidth', undefined, key).result ?? 0;
}
