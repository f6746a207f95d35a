import { expect, test } from 'vitest';
import { FORMAT_VERSION, newDocument } from './document';
import { migrate, restoreDocument } from './migrate';

const fault = (name) => expect.objectContaining({ name: 'InputError', fault: name });
const steps = [(document) => document.log.push('to 2'), (document) => document.log.push('to 3')];

test('the migrations lead to the version that is written', () => {
  expect(restoreDocument(newDocument('a.png'))).toEqual(newDocument('a.png'));
  expect(() => migrate({ version: FORMAT_VERSION + 1 })).toThrow(fault('newer'));
});

test('migrations run in order from the stored version, on a copy', () => {
  const stored = { version: 1, log: [] };
  expect(migrate(stored, steps)).toEqual({ version: 3, log: ['to 2', 'to 3'] });
  expect(migrate({ version: 2, log: [] }, steps)).toEqual({ version: 3, log: ['to 3'] });
  expect(stored).toEqual({ version: 1, log: [] });
});

test('a migration that fails says which it was', () => {
  expect(() => migrate({ version: 2 }, steps)).toThrow(fault('migration'));
  expect(() => migrate({ version: 2 }, steps)).toThrow('from format 2 to 3');
});

test.each([null, 'text', {}, { version: 0 }, { version: 1.5 }, { version: '1' }, { version: 1 }])(
  '%j is damaged',
  (stored) => expect(() => restoreDocument(stored)).toThrow(fault('damaged')),
);
