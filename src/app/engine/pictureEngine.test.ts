import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { PictureEngine, STOP_GRACE_MS } from './pictureEngine';

/** Stand-ins for workers whose jobs end only when the test says so. */
const workers = vi.hoisted(() => []);

vi.mock('comlink', () => ({ proxy: (value) => value, wrap: (worker) => worker.remote }));

class FakeWorker extends EventTarget {
  jobs = [];
  terminate = vi.fn();
  remote = {
    open: vi.fn(async () => 1),
    cancel: vi.fn(async () => {}),
    run: (_id, _request, report) => new Promise((resolve, reject) => this.jobs.push({ resolve, reject, report })),
  };
  constructor() {
    super();
    workers.push(this);
  }
}

let engine;

async function startJob() {
  const controller = new AbortController();
  const outcome = engine.run({}, controller.signal, () => {}).catch((error) => error);
  await vi.advanceTimersByTimeAsync(0);
  return { outcome, cancel: () => controller.abort() };
}

beforeEach(() => {
  workers.length = 0;
  vi.useFakeTimers();
  vi.stubGlobal('Worker', FakeWorker);
  engine = new PictureEngine(new Blob());
});
afterEach(() => void vi.useRealTimers());

test('a job that stops when cancelled leaves the worker running, and its late answer is dropped', async () => {
  const job = await startJob();
  job.cancel();
  workers[0].jobs[0].resolve('late');
  await vi.advanceTimersByTimeAsync(STOP_GRACE_MS);
  expect((await job.outcome).name).toBe('AbortError');
  expect(workers[0].remote.cancel).toHaveBeenCalled();
  expect(workers[0].terminate).not.toHaveBeenCalled();
});

test('progress that arrives after the answer is dropped', async () => {
  const seen = [];
  const answer = engine.run({}, new AbortController().signal, ({ stage }) => seen.push(stage));
  await vi.advanceTimersByTimeAsync(0);
  const [{ report, resolve }] = workers[0].jobs;
  report({ stage: 'in time' });
  resolve('done');
  await answer;
  report({ stage: 'late' });
  expect(seen).toEqual(['in time']);
});

test('a stuck job ends the worker, and the other jobs finish in a new one', async () => {
  const stuck = await startJob();
  const other = await startJob();
  stuck.cancel();
  await vi.advanceTimersByTimeAsync(STOP_GRACE_MS);
  expect(workers[0].terminate).toHaveBeenCalled();
  expect(workers[1].jobs).toHaveLength(1);
  workers[1].jobs[0].resolve('done');
  expect(await other.outcome).toBe('done');
});

const crash = async (worker) => {
  worker.dispatchEvent(Object.assign(new Event('error'), { message: 'out of memory' }));
  await vi.advanceTimersByTimeAsync(0);
};

test('after a crash the job runs again in a new worker with the picture', async () => {
  const job = await startJob();
  await crash(workers[0]);
  expect(workers[1].remote.open).toHaveBeenCalledOnce();
  workers[1].jobs[0].resolve('done');
  expect(await job.outcome).toBe('done');
});

test('a job that crashes two workers fails', async () => {
  const job = await startJob();
  await crash(workers[0]);
  await crash(workers[1]);
  expect((await job.outcome).message).toContain('out of memory');
  expect(workers).toHaveLength(2);
});

test('an InputError is still one on the page', async () => {
  const { InputError } = await import('../../core/inputError');
  const job = await startJob();
  workers[0].jobs[0].reject(Object.assign(new Error('No frame.'), { name: 'InputError' }));
  expect(await job.outcome).toBeInstanceOf(InputError);
});
