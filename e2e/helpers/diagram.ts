import { expect, type Locator, type Page } from '@playwright/test';
import { shownSize, toShown, type Viewport } from '../../src/app/canvas/viewport';
import type { Point } from '../../src/core/space';

type Modifier = 'Shift' | 'ControlOrMeta' | 'Alt';

/** The workspace as a user works it: real pointer gestures, aimed in the pixels of the picture. */
export class Diagram {
  readonly canvas: Locator;
  /** The settings of the open step. */
  readonly panel: Locator;

  constructor(readonly page: Page) {
    this.canvas = page.getByRole('application', { name: 'Diagram' });
    this.panel = page.getByRole('complementary');
  }

  /** Its description is its state and what to do next. */
  step(title: string) {
    return this.page.getByRole('navigation', { name: 'Steps' }).getByRole('button', { name: title });
  }

  async chooseTool(name: string) {
    await this.page.getByRole('group', { name: 'Tools' }).getByRole('button', { name }).click();
  }

  async pressButton(name: string | RegExp) {
    await this.panel.getByRole('button', { name, exact: true }).click();
  }

  /** Row 0 is the first sample, column 0 its depth. */
  cell(row: number, column: number) {
    return this.page.locator(`[aria-rowindex="${row + 2}"] [aria-colindex="${column + 1}"]`);
  }

  async viewport(): Promise<Viewport> {
    return JSON.parse((await this.canvas.getAttribute('data-viewport'))!);
  }

  /** Where a point of the picture is on the page. It must be in view. */
  async onPage(point: Point) {
    const viewport = await this.viewport();
    const { x, y } = toShown(viewport, point);
    const { width, height } = shownSize(viewport);
    const inView = x >= 0 && y >= 0 && x <= width && y <= height;
    expect(inView, `(${point.x}, ${point.y}) is in view`).toBe(true);
    const box = (await this.canvas.boundingBox())!;
    return { x: box.x + x, y: box.y + y };
  }

  async hover(point: Point, steps = 1) {
    const { x, y } = await this.onPage(point);
    await this.page.mouse.move(x, y, { steps });
  }

  async click(point: Point, modifier?: Modifier) {
    await this.hover(point);
    if (modifier) await this.page.keyboard.down(modifier);
    await this.page.mouse.down();
    await this.page.mouse.up();
    if (modifier) await this.page.keyboard.up(modifier);
  }

  async doubleClick(point: Point) {
    const { x, y } = await this.onPage(point);
    await this.page.mouse.dblclick(x, y);
  }

  /** Leaves the button down. */
  async startDrag(from: Point, to: Point) {
    await this.hover(from);
    await this.page.mouse.down();
    await this.hover(to, 4);
  }

  async drag(from: Point, to: Point) {
    await this.startDrag(from, to);
    await this.page.mouse.up();
  }

  async scrollAt(point: Point, deltaY: number) {
    const { zoom } = await this.viewport();
    await this.hover(point);
    await this.page.mouse.wheel(0, deltaY);
    await expect.poll(async () => (await this.viewport()).zoom).not.toBe(zoom);
  }

  /** Places a mark with the active tool and types its value. */
  async mark(point: Point, value: number) {
    await this.click(point);
    await expect(this.page.getByLabel('Value of the mark')).toBeFocused();
    await this.page.keyboard.type(String(value));
    await this.page.keyboard.press('Enter');
  }

  async nameColumns(names: readonly string[]) {
    await this.panel.getByLabel('Name of column 1', { exact: true }).click();
    for (const name of names) {
      await this.page.keyboard.insertText(name);
      await this.page.keyboard.press('Enter');
    }
  }

  async undo() {
    await this.page.keyboard.press('ControlOrMeta+z');
  }

  async redo() {
    await this.page.keyboard.press('ControlOrMeta+Shift+z');
  }

  /** The red, green and blue that the canvas shows at a point of the picture, under the overlays. */
  async colourAt(point: Point) {
    const at = toShown(await this.viewport(), point);
    return this.canvas
      .locator('canvas')
      .first()
      .evaluate((canvas: HTMLCanvasElement, { x, y }) => {
        const ratio = canvas.width / canvas.clientWidth;
        const { data } = canvas.getContext('2d')!.getImageData(x * ratio, y * ratio, 1, 1);
        return [data[0], data[1], data[2]];
      }, at);
  }
}
