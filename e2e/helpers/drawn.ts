import { writeFile } from 'node:fs/promises';
import { expect, type Page, test } from '@playwright/test';
import { encodePng } from '../../src/formats/image/encodePng';
import { writeProject } from '../../src/formats/project';
import { writeSetup } from '../../src/formats/setup/setup';
import type { Diagram as Drawn } from '../../src/testing/drawDiagram';
import { Diagram } from './diagram';
import { give } from './projects';
import { button, chooseFile, loadSetup, tableIsRead } from './workspace';

/** Opens a picture drawn for the test, and loads its set-up. */
export async function openDrawn(page: Page, { picture, document }: Pick<Drawn, 'picture' | 'document'>) {
  const [png, setup] = ['drawn.png', 'setup.json'].map((name) => test.info().outputPath(name));
  await writeFile(png, encodePng(picture));
  await writeFile(setup, writeSetup(document));
  await page.goto('./');
  await chooseFile(page, 'Open a picture', png);
  await loadSetup(page, setup);
  return new Diagram(page);
}

/** Opens it as a project file, which can hold doubts and a kept reading as a set-up cannot. */
export async function openAsProject(page: Page, { picture, document }: Pick<Drawn, 'picture' | 'document'>) {
  await page.goto('./');
  await button(page, 'Open a picture…').waitFor();
  await give(page, 'drop', 'drawn.stratitrace', writeProject({ document, original: encodePng(picture) }));
  await tableIsRead(page);
  return new Diagram(page);
}

/** The number in a cell of the table, as it is shown. */
export function expectCell(diagram: Diagram, row: number, column: number, value: number, within = 1) {
  const shown = async () =>
    Math.abs(Number.parseFloat((await diagram.cell(row, column).innerText()).replace('−', '-')) - value);
  return expect.poll(shown, `row ${row}, column ${column} is ${value}`).toBeLessThanOrEqual(within);
}
