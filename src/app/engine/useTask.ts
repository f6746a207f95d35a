import { useEffect, useEffectEvent, useState } from 'react';
import type { TaskName, TaskParams, TaskResult } from '../../../workers/picture';
import { messageOf } from '../../core/inputError';
import { runTask } from './runTask';

export interface TaskState<Result> {
  /** The latest answer. While `pending` it is that of the request before, so that a preview does not flicker. */
  result: Result | null;
  pending: boolean;
  /** Why the latest request has no answer, whether it failed or the user cancelled it. */
  error: string | null;
}

/**
 * Runs a task again whenever `params` or `key` change, compared as JSON, dropping the run before. `key` stands for
 * what the task reads from the document, such as one of `stageInputs`. Null `params` run nothing.
 */
export function useTask<Name extends TaskName>(
  name: Name,
  params: TaskParams<Name> | null,
  key: unknown,
): TaskState<TaskResult<Name>> {
  const request = params === null ? null : JSON.stringify([name, params, key]);
  const [answer, setAnswer] = useState<{ request: string; result?: TaskResult<Name>; error?: string } | null>(null);
  const start = useEffectEvent((signal: AbortSignal) => runTask(name, params as TaskParams<Name>, { signal }));

  useEffect(() => {
    if (request === null) return;
    const controller = new AbortController();
    void start(controller.signal)
      .then(
        (result) => ({ result }),
        (error: unknown) => ({ error: messageOf(error) }),
      )
      .then((outcome) => {
        if (!controller.signal.aborted) setAnswer({ request, ...outcome });
      });
    return () => controller.abort();
  }, [request]);

  if (request === null && answer) setAnswer(null);
  if (request === null) return { result: null, pending: false, error: null };
  const pending = answer?.request !== request;
  return { result: answer?.result ?? null, pending, error: pending ? null : (answer?.error ?? null) };
}
