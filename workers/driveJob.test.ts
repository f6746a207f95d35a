import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { driveJob } from './driveJob';

let now = 0;
beforeEach(() => void vi.spyOn(performance, 'now').mockImplementation(() => now));
afterEach(() => void vi.restoreAllMocks());

function* slowJob(name, log) {
  try {
    for (let i = 0; i < 3; i++) {
      log.push(name);
      now += 100;
      yield { stage: name, done: i / 3 };
    }
    return name;
  } finally {
    log.push('.');
  }
}

test('two long jobs take turns', async () => {
  const log = [];
  const drive = (name) => driveJob(slowJob(name, log), new AbortController().signal, () => {});
  expect(await Promise.all([drive('a'), drive('b')])).toEqual(['a', 'b']);
  expect(log.indexOf('b')).toBeLessThan(log.lastIndexOf('a'));
});

test('a cancelled job stops at its next yield and cleans up', async () => {
  const log = [];
  const controller = new AbortController();
  const result = driveJob(slowJob('a', log), controller.signal, () => controller.abort());
  await expect(result).rejects.toMatchObject({ name: 'AbortError' });
  expect(log).toEqual(['a', '.']);
});
