import { strFromU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { migrate } from '../../core/document/migrate';
import { projectTable } from '../../core/pipeline/projectTable';
import { readProject, writeProject } from '.';
import { exactRecord } from './fixtures/tableRecord';
import { version1 } from './fixtures/version1';
import { version2 } from './fixtures/version2';

const saved = new Uint8Array(version2('project.stratitrace'));

test('a project file of version 2 opens whole, and gives its table to the last digit without its pictures', () => {
  const { document, original, added } = readProject(saved);
  expect(document).toEqual(migrate(JSON.parse(strFromU8(unzipSync(saved)['stratitrace.json']))));
  expect([original, ...Object.values(added)].map((bytes) => version2('picture.png').equals(bytes))).toEqual([
    true,
    true,
  ]);
  expect(exactRecord(projectTable(document).table)).toEqual(JSON.parse(version2('table.json').toString()));
});

test('only a project of version 1 is marked as read anew', () => {
  const marks = [version1, version2].map((file) => readProject(file('project.stratitrace')).document.readAnew);
  expect(marks).toEqual([true, undefined]);
});

test('a project is refused if the file of a part is missing, or a reading is cut short', () => {
  const files = Object.entries(unzipSync(saved)).filter(([name]) => !name.startsWith('original-'));
  expect(() => readProject(zipSync(Object.fromEntries(files)))).toThrow('the picture of a part is missing');
  const project = readProject(saved);
  project.document.kept.numbers = project.document.kept.numbers.slice(64);
  expect(() => readProject(writeProject(project))).toThrow('kept is missing or not valid');
});
