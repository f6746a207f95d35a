import { expect, test } from 'vitest';
import { COLUMN_STYLES } from '../../../testing/columnStyles';
import { drawDiagram } from '../../../testing/drawDiagram';
import { seededRandom } from '../../../generator/random';
import type { ProjectDocument } from '../../document/document';
import { addCleanup } from '../../document/edits/cleanups';
import { moveBaseline } from '../../document/edits/columns';
import { runToEnd } from '../../job';
import { Pipeline } from '../../pipeline/pipeline';

test.each([1, 2, 3])('moving one baseline after another gives what reading afresh does (seed %i)', (seed) => {
  const { picture, document: first } = drawDiagram([COLUMN_STYLES.silhouette], { seed });
  const random = seededRandom(seed);
  const pipeline = new Pipeline(picture);
  let document = first;
  runToEnd(pipeline.reading(document));
  // The first and last columns are those under which the others' segments are remembered.
  for (const index of [0, 4, 2]) {
    document = structuredClone(document);
    moveBaseline(document, document.columns[index].id, document.columns[index].start + 3 * random() - 1.5);
    expect(runToEnd(pipeline.reading(document))).toEqual(runToEnd(new Pipeline(picture).reading(document)));
  }
});

test.each([1, 2])('reading after each of a run of edits gives what reading afresh does (seed %i)', (seed) => {
  const { silhouette, bars, line } = COLUMN_STYLES;
  const { picture, document: first } = drawDiagram([silhouette, COLUMN_STYLES['outline exaggeration'], line, bars], {
    seed,
  });
  const random = seededRandom(seed);
  const below = (count: number) => Math.floor(count * random());
  const edits: ((draft: ProjectDocument) => void)[] = [
    ({ columns }) => void (columns[below(columns.length)].start += 2 * random() - 1),
    ({ columns }) => void (columns[below(columns.length)].end = null),
    ({ columns }) => void (columns[below(columns.length)].shift = below(5)),
    ({ columns }) => void (columns[below(columns.length)].kind = 'line'),
    ({ columns }) => void columns.splice(below(columns.length), 1),
    ({ frame }) => void (frame!.top += below(9)),
    (draft) => {
      const [x, y] = [below(400), below(400)];
      addCleanup(draft, {
        label: '',
        role: 'erase',
        runs: Array.from({ length: 20 }, (_, i) => [y + i, x, x + 60]).flat(),
      });
    },
  ];
  const pipeline = new Pipeline(picture);
  let document = first;
  runToEnd(pipeline.reading(document));
  for (const edit of edits.toSorted(() => random() - 0.5)) {
    document = structuredClone(document);
    edit(document);
    expect(runToEnd(pipeline.reading(document))).toEqual(runToEnd(new Pipeline(picture).reading(document)));
  }
});

test.each([1, 2])('edits that move the ends of the record, and undoing them, leave nothing stale (seed %i)', (seed) => {
  const { picture, document: first } = drawDiagram([COLUMN_STYLES.silhouette], { seed });
  const random = seededRandom(seed);
  const below = (count: number) => Math.floor(count * random());
  const [shifted, pinned] = [structuredClone(first), structuredClone(first)];
  shifted.columns[below(first.columns.length)].shift = 5 + below(3);
  pinned.samples.pinned.push({ id: 'own', y: first.frame!.top + 50 + 100 * random(), corrections: {}, accepted: [] });
  const pipeline = new Pipeline(picture);
  for (const document of [first, shifted, first, pinned, first])
    expect(runToEnd(pipeline.reading(document))).toEqual(runToEnd(new Pipeline(picture).reading(document)));
});
