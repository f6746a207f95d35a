import { expect, test, vi } from 'vitest';
import { runToEnd } from '../job';
import { Stage } from './stage';

function work(finish: () => string) {
  return vi.fn(function* () {
    for (const done of [0, 0.3, 0.6]) yield { stage: 'Working', done };
    return finish();
  });
}

test('interleaved callers share one computation, which survives the abort of the one that began it', () => {
  const stage = new Stage<string>();
  const compute = work(() => 'ink');
  const [first, second] = [stage.get(1, compute), stage.get(1, compute)];
  first.next();
  expect(second.next().value).toMatchObject({ done: 0.3 });
  expect(() => first.throw(new Error('aborted'))).toThrow('aborted');
  expect([runToEnd(second), runToEnd(stage.get(1, compute))]).toEqual(['ink', 'ink']);
  expect(compute).toHaveBeenCalledTimes(1);
});

test('a caller with older inputs gets its own result and leaves the newer one kept', () => {
  const stage = new Stage<string>();
  const newer = work(() => 'new');
  const old = stage.get(
    1,
    work(() => 'old'),
  );
  old.next();
  expect([runToEnd(stage.get(2, newer)), runToEnd(old), runToEnd(stage.get(2, newer))]).toEqual(['new', 'old', 'new']);
  expect(newer).toHaveBeenCalledTimes(1);
});

test('a failure reaches every caller, and is not kept', () => {
  const stage = new Stage<string>();
  const failing = work(() => {
    throw new Error('no memory');
  });
  const waiting = stage.get(1, failing);
  waiting.next();
  expect(() => runToEnd(stage.get(1, failing))).toThrow('no memory');
  expect(() => runToEnd(waiting)).toThrow('no memory');
  expect(
    runToEnd(
      stage.get(
        1,
        work(() => 'ink'),
      ),
    ),
  ).toBe('ink');
});
