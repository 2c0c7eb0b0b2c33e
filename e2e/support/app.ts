import { expect, type Page } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';

/** The first number in a text from the screen. */
export const numberIn = (text: string) => Number(/-?\d+(\.\d+)?/.exec(text.replace('−', '-'))?.[0]);

/** A path, or `{ name, buffer }`. */
const loaded = (file) =>
  typeof file === 'string' ? { name: basename(file), buffer: readFileSync(file) } : file;

export const textFile = (name: string, text: string) => ({ name, buffer: Buffer.from(text) });

/** What a user does with the app, through real input. */
export class App {
  constructor(readonly page: Page) {}

  static async open(page: Page, path = './') {
    await page.goto(path);
    await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
    return new App(page);
  }

  get stage() {
    return this.page.getByRole('application');
  }
  get frames() {
    return this.page.getByRole('navigation', { name: 'Frames' }).getByRole('listitem');
  }
  get results() {
    return this.page.getByRole('group', { name: 'Results' });
  }
  get notices() {
    return this.page.locator('.notices');
  }

  button(name: string | RegExp) {
    return this.page.getByRole('button', { name, exact: typeof name === 'string' });
  }

  async menu(menu: string, item: string | RegExp) {
    await this.button(menu).click();
    await this.page.getByRole('menuitem', { name: item }).click();
  }

  /** Waits until nothing on the screen is being read, decoded or computed. */
  async settled() {
    await this.page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => setTimeout(done))),
    );
    await expect(
      this.page.locator('[aria-busy=true], progress, .placeholder:empty:visible'),
    ).toHaveCount(0, { timeout: 60_000 });
  }

  async dismissNotices() {
    while ((await this.button('Dismiss').count()) > 0) await this.button('Dismiss').first().click();
  }

  async saved() {
    await expect(this.page.getByTestId('save-state')).toHaveText('saved');
  }

  async openDemo() {
    await this.button('Open the demo pass').click();
    await expect(this.frames).toHaveCount(49, { timeout: 60_000 });
    await this.settled();
  }

  /** Through the file picker. */
  async pick(...files) {
    const chooser = this.page.waitForEvent('filechooser');
    await this.menu('Project', 'Open files…');
    await (await chooser).setFiles(files.map((file) => ({ ...loaded(file), mimeType: '' })));
    await this.settled();
  }

  async #transfer(type: 'drop' | 'paste', files) {
    const payload = files
      .map(loaded)
      .map(({ name, buffer }) => [name, Buffer.from(buffer).toString('base64')]);
    await this.page.evaluate(
      ([type, payload]) => {
        const data = new DataTransfer();
        for (const [name, base64] of payload) {
          const text = atob(base64);
          const bytes = new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));
          data.items.add(new File([bytes], name));
        }
        const init = { bubbles: true, cancelable: true, dataTransfer: data, clipboardData: data };
        document.body.dispatchEvent(
          type === 'drop' ? new DragEvent(type, init) : new ClipboardEvent(type, init),
        );
      },
      [type, payload],
    );
    await this.settled();
  }

  drop(...files) {
    return this.#transfer('drop', files);
  }

  paste(...files) {
    return this.#transfer('paste', files);
  }

  async fill(label: string | RegExp, text: string | number) {
    const field = this.page.getByRole('textbox', { name: label });
    await field.fill(String(text));
    await field.press('Enter');
  }

  /** Presses keys with the ionogram in focus. */
  async press(...keys: string[]) {
    await this.stage.focus();
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Where on the page a pixel of the upright image is. */
  async onPage(x: number, y: number): Promise<[number, number]> {
    const [scale, , , , left, top] = (await this.stage.getAttribute('data-view'))
      .split(' ')
      .map(Number);
    const box = await this.stage.boundingBox();
    return [box.x + left + scale * x, box.y + top + scale * y];
  }

  async click(x: number, y: number, options?) {
    await this.page.mouse.click(...(await this.onPage(x, y)), options);
  }

  async drag(from: [number, number], to: [number, number]) {
    await this.dragOnPage(await this.onPage(...from), await this.onPage(...to));
  }

  async dragOnPage(from: [number, number], to: [number, number]) {
    await this.page.mouse.move(...from);
    await this.page.mouse.down();
    await this.page.mouse.move(...to, { steps: 6 });
    await this.page.mouse.up();
  }

  /** Turns the wheel over a pixel of the upright image. */
  async wheel(x: number, y: number, deltaY: number) {
    const before = await this.stage.getAttribute('data-view');
    await this.page.mouse.move(...(await this.onPage(x, y)));
    await this.page.mouse.wheel(0, deltaY);
    await expect(this.stage).not.toHaveAttribute('data-view', before);
  }

  /** Clicks each marker of a calibration file, typing its value unless the app suggests it. */
  async calibrate({ frequency, depth }, across = { x: 100, y: 100 }) {
    for (const [key, axis, markers] of [
      ['f', 'frequency', frequency],
      ['h', 'depth', depth],
    ]) {
      await this.press(key);
      for (const { px, mhz, km } of markers) {
        const next = this.page.getByRole('textbox', { name: `Next ${axis} marker` });
        if ((await next.inputValue()) !== String(mhz ?? km))
          await this.fill(`Next ${axis} marker`, mhz ?? km);
        await (axis === 'frequency' ? this.click(px, across.y) : this.click(across.x, px));
      }
    }
  }

  async enterPlace({ time, lat, lon, alt_km }) {
    await this.button('Time and place').click();
    await this.fill('Time', time);
    await this.fill('Latitude', lat);
    await this.fill('Longitude', lon);
    await this.fill('Height', alt_km);
  }

  async usePaperMethod() {
    await this.button('Method').click();
    await this.page.getByLabel('Inversion').selectOption('Layers + Gaussian');
    await this.settled();
  }

  /** The value beside a name in a list of numbers. */
  async value(name: string) {
    await this.settled();
    const term = this.page.getByRole('term').getByText(name, { exact: true });
    return numberIn(
      await this.page.locator('dl > div').filter({ has: term }).locator('dd').innerText(),
    );
  }

  plot(name: string) {
    return this.page.getByRole('img', { name }).locator('.js-plotly-plot');
  }

  /** The series that a plot has drawn, by name. */
  async series(name: string) {
    await expect(this.plot(name)).toBeVisible();
    await this.settled();
    const data = await this.plot(name).evaluate((plot) =>
      plot.data.map(({ name, type, x, y, z, error_y }) => ({
        name: name ?? type,
        x,
        y,
        z,
        error_y,
      })),
    );
    return Object.fromEntries(data.map((series) => [series.name, series]));
  }

  async download(action: () => Promise<unknown>) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), action()]);
    return { name: download.suggestedFilename(), buffer: readFileSync(await download.path()) };
  }

  projectFile() {
    return this.download(() => this.page.keyboard.press('Control+s'));
  }

  /** The document as the project file holds it. */
  async document() {
    return JSON.parse(strFromU8(unzipSync((await this.projectFile()).buffer)['project.json']));
  }
}
