import type { TaskName, TaskParams, TaskResult } from '../../../workers/picture';
import { stageInputs } from '../../core/pipeline/pipeline';
import { gestureEnded, partKey, settledDocument, useProject } from '../store/project';
import { abortError } from './abort';
import { runTask } from './runTask';

function pictureKey(): string {
  return JSON.stringify([partKey(useProject.getState()), stageInputs.picture(settledDocument())]);
}

/**
 * Runs a task whose answer goes into the document, and resolves at a moment when that can be edited. It counts as
 * cancelled if the user has meanwhile opened another part or moved the picture, which the answer would not fit.
 */
export async function findToEdit<Name extends TaskName>(
  name: Name,
  params: TaskParams<Name>,
): Promise<TaskResult<Name>> {
  const asked = pictureKey();
  const answer = await runTask(name, params);
  await gestureEnded();
  if (pictureKey() !== asked) throw abortError();
  return answer;
}
