import { expect, test } from 'vitest';
import { parseDepths } from './parseDepths';

test.each(['1\r\n2.5\r\n30\r\n', '30, 1, 2.5', '1,2.5,30', '1;2,5;30', '1\t2,5\t30\t30'])('reads %j', (text) => {
  expect(parseDepths(text)).toEqual([1, 2.5, 30]);
});

test('takes only the depths from several pasted columns', () => {
  expect(parseDepths('Depth\tAge\n1\t50\n2,5\t90')).toEqual([1, 2.5]);
  expect(parseDepths('Depth (m)\tAge\n1\t50\n2,5\t90', 'Depth (cm)')).toEqual([100, 250]);
});

test.each(['Depth', '1,500', '1,250.5'])('refuses %s and names it', (word) => {
  expect(() => parseDepths(`${word}\n2000`)).toThrow(`“${word}” is not a depth`);
});
