import { decode } from 'fast-png';
import { unzipSync } from 'fflate';
import { COMMITTED_LINKS } from '../test/exerciseLinks';
import { numberIn } from './support/app';
import { digitize, exerciseTools, pathTo, reveal } from './support/exercise';
import { plainPicture } from './support/frames';
import { checkScreen } from './support/screen';
import { expect, test } from './support/test';

const slider = (page, name: string) => page.getByRole('slider', { name });
const row = (within, name: string) =>
  within
    .getByRole('row')
    .filter({ has: within.page().getByRole('rowheader', { name, exact: true }) });
const numbersIn = async (within, name: string) =>
  (await row(within, name).getByRole('cell').allInnerTexts()).map(numberIn);

test('sliders redraw the ionogram, and pointing shows where a pulse reflects', async ({
  app,
  page,
}) => {
  await app.button('Open the Lab').click();
  const ionogram = page.getByRole('img', { name: 'Virtual depth against frequency' });
  for (const name of ['X', 'O', 'Z', 'fN', 'fT', 'fH', '2fH'])
    await expect(ionogram.getByText(name, { exact: true })).toBeVisible();

  const picture = () => page.locator('.lab-plot canvas').evaluate((canvas) => canvas.toDataURL());
  for (const name of ['foF2', 'hmF2', 'Scale height', 'Satellite height', 'Latitude', 'Noise']) {
    const before = await picture();
    await slider(page, name).press('ArrowRight');
    expect((await picture()) === before, name).toBe(false);
  }

  const tick = await ionogram.getByText('5', { exact: true }).boundingBox();
  await page.mouse.move(tick.x + tick.width / 2, tick.y - 100);
  expect(Number(await slider(page, 'Pulse frequency').inputValue())).toBeCloseTo(5, 0.7);

  // The O wave reflects where fN = f: in this layer, fN = foF2·exp[(1 − y − e⁻ʸ) / 4].
  await slider(page, 'Pulse frequency').fill('5');
  const pulse = page.getByRole('table', { name: 'The pulse' });
  const [heightKm, trueKm, virtualKm] = await numbersIn(pulse, 'O');
  const y = 10 * Math.log1p((0.1 * (heightKm - 305)) / 56);
  expect(7.1 * Math.exp((1 - y - Math.exp(-y)) / 4)).toBeCloseTo(5, 1);
  expect(heightKm + trueKm).toBe(970);
  expect(virtualKm).toBeGreaterThan(trueKm + 100);

  await slider(page, 'foF2').fill('4.8');
  await expect(row(pulse, 'O')).toContainText('passes through the peak');
  await expect(row(pulse, 'X')).toContainText('km');

  await page.emulateMedia({ colorScheme: 'dark' });
  const saved = (item: string) =>
    app.download(async () => {
      await app.button('Save this figure').last().click();
      await page.getByRole('menuitem', { name: item }).click();
    });
  const svg = (await saved('SVG')).buffer.toString();
  for (const part of ['>Simulated<', '>2fH<', 'data:image/png', 'stroke="rgb(176, 74, 0)"'])
    expect(svg.includes(part), part).toBe(true);
  expect(decode((await saved('PNG')).buffer).width).toBeGreaterThan(2500);
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');

  const profile = page.getByRole('region', { name: 'Profile' });
  await profile.getByRole('button', { name: 'Table' }).click();
  expect((await numbersIn(profile, '305'))[0]).toBe(4.8);
});

test('a planted wave is found, aliased or swallowed as the sliders say', async ({ app, page }) => {
  await app.button('Open the Lab').click();
  await app.button('A wave along a pass').click();
  const fitted = async () => {
    await app.settled();
    return numbersIn(app.results, 'Fitted wave');
  };
  await slider(page, 'Noise').fill('0');
  await slider(page, 'Wavelength').fill('22');
  expect(await fitted()).toEqual([0.25, 22, 0]);

  await app.button('Cubic curve').click();
  await app.button('Trend first').click();
  expect((await fitted())[0]).toBeLessThan(0.1);

  await app.button('IRI model').click();
  await slider(page, 'Wavelength').fill('3');
  await slider(page, 'Sampling step').fill('40');
  expect((await fitted())[1]).toBeGreaterThan(6);
  await page.setViewportSize({ width: 1024, height: 768 });
  await app.button('Could noise alone do this?').click();
  await expect(app.results).toContainText('cannot tell an alias');
  await expect(app.results.getByText('not there: an alias')).toBeInViewport({ ratio: 1 });

  await slider(page, 'Amplitude').fill('0');
  await slider(page, 'Noise').fill('0.1');
  await app.settled();
  await app.button('Could noise alone do this?').click();
  await expect(app.results).toContainText('cannot be told from noise');

  await slider(page, 'Sampling step').fill('120');
  await slider(page, 'Pass length').fill('8');
  await expect(app.results).toContainText('Too few points');
});

test('a teacher’s link opens in a clean browser, and the student gets the right errors', async ({
  app,
  page,
  cleanApp,
}) => {
  await app.button('Open the Lab').click();
  await app.button('Exercises').click();
  await app.fill('Title', 'Week 3 <b>');
  await slider(page, 'foF2').fill('8.2');
  await slider(page, 'hmF2').fill('330');
  const form = page.getByRole('region', { name: 'Make your own' });
  await app.fill('Seed', -5);
  await form.getByRole('button', { name: 'Copy the link' }).click();
  await expect(app.notices).toContainText('Correct the marked field first');
  await expect(form.getByRole('textbox', { name: 'Link' })).toHaveValue('');
  await app.fill('Seed', 77);
  const link = await form.getByRole('textbox', { name: 'Link' }).inputValue();

  const student = await cleanApp({}, link);
  // Three pixels are 12 km: the middle of the echo, where its upper edge was wanted.
  await digitize(student, link.split('=')[1], { tooDeepPx: 3 });
  const own = { foF2: await student.value('foF2'), hmF2: await student.value('hmF2') };
  await expect(student.page.getByText('True value')).toHaveCount(0);
  const errors = await reveal(student);

  const [foF2, trueFoF2, foF2Error] = await numbersIn(errors, 'foF2, MHz');
  const [hmF2, trueHmF2, hmF2Error] = await numbersIn(errors, 'hmF2, km');
  expect([trueFoF2, trueHmF2]).toEqual([8.2, 330]);
  expect(Math.abs(foF2 - own.foF2)).toBeLessThan(0.011);
  expect(Math.abs(hmF2 - own.hmF2)).toBeLessThan(1.1);
  expect(foF2Error).toBeCloseTo(foF2 - 8.2, 9);
  expect(hmF2Error).toBe(hmF2 - 330);
  expect(Math.abs(foF2Error)).toBeLessThan(0.1);
  expect(Math.abs(hmF2Error + 10)).toBeLessThan(8);
  expect(Math.abs((await student.value('Typically too deep by, km')) - 12)).toBeLessThan(5);
  await expect(errors).toContainText('upper edge, not its middle');

  await student.page.getByLabel('Your name, for the sheet').pressSequentially('<i>A</i>');
  const sheet = await student.download(() => student.button('Download the result sheet').click());
  expect(sheet.name).toBe('Week 3 _b_ - _i_A__i_.html');
  const read = await page.context().newPage();
  await read.setContent(sheet.buffer.toString());
  await expect(read.getByRole('heading', { level: 1 })).toHaveText('Week 3 <b>');
  await expect(read.getByRole('main')).toContainText('Student: <i>A</i>');
  await expect(read.getByRole('main')).toContainText(link);
  await expect(read.getByRole('img')).toHaveCount(2);
  expect(await numbersIn(read.getByRole('main'), 'hmF2, km')).toEqual([hmF2, 330, hmF2Error]);
});

test('a committed link gives the same pixels in a Russian browser', async ({ cleanApp }) => {
  const { code, images } = COMMITTED_LINKS.threeTraces;
  const app = await cleanApp({ locale: 'ru-RU', timezoneId: 'Asia/Novosibirsk' }, pathTo(code));
  await expect(app.stage).toBeVisible();
  const files = unzipSync((await app.projectFile()).buffer);
  const name = app.page.locator('.top-bar input');
  await expect(name).toHaveValue('Три следа в шуме');
  expect(await name.evaluate((it) => it.scrollWidth - it.clientWidth)).toBe(0);
  await app.button('English').click();
  await expect(name).toHaveValue('Three traces in noise');
  const pixels = Object.keys(files)
    .filter((name) => name.endsWith('.png'))
    .map((name) => decode(files[name]).data);
  expect((await exerciseTools()).fingerprint(pixels)).toBe(images);
});

test('the wave in noise is marked as the Waves view shows it', async ({ cleanApp }) => {
  test.slow();
  const app = await cleanApp({}, pathTo(COMMITTED_LINKS.waveInNoise.code));
  await app.button('Scale the pass').click();
  await expect(app.notices).toContainText('Good:', { timeout: 240_000 });
  await app.button('Waves').click();
  await app.settled();
  const shown = app.page.getByRole('table', { name: 'Harmonics' }).locator('tbody tr').first();
  const amplitudeMhz = numberIn(await shown.innerText());

  await app.button('Digitize').click();
  const errors = await reveal(app);
  const [own, planted] = await numbersIn(errors, 'Amplitude, MHz');
  expect(planted).toBe(0.25);
  expect(Math.abs(own - amplitudeMhz)).toBeLessThan(0.011);
  await expect(errors.getByText('goal met')).toHaveCount(2);
  await expect(errors).toContainText('probably real');
});

test('a link, whole or damaged, never replaces the user’s own project', async ({ app, page }) => {
  const { code } = COMMITTED_LINKS.cleanTrace;
  await app.drop(plainPicture('mine.png', 200, 100));
  await app.fill('Project name', 'My work');
  const mine = await app.document();

  for (const [damaged, message] of [
    [code.slice(0, -12), 'The exercise link is cut short.'],
    [code.replace('W', 'V'), 'The exercise link is damaged'],
    [code.replace(/^1/, '7'), 'made by a newer Ionowave'],
  ]) {
    await page.goto(pathTo(damaged));
    await expect(app.notices).toContainText(message);
    expect(await app.document()).toEqual(mine);
  }

  // From a mail, the link loads the page anew.
  await app.saved();
  await page.goto('about:blank');
  await page.goto(pathTo(code));
  await expect(app.stage).toHaveAccessibleName(/simulated_01/);
  await expect(app.notices).toContainText('“My work” is kept');
  await app.menu('Project', 'Projects in this browser…');
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^(Open )?“?My work/ })
    .click();
  await expect(app.stage).toHaveAccessibleName(/mine/);
  expect(await app.document()).toEqual(mine);
});

test('an exercise survives a reload and the project file', async ({ app, page, cleanApp }) => {
  const { code } = COMMITTED_LINKS.cleanTrace;
  await page.goto(pathTo(code));
  await digitize(app, code);
  await app.saved();
  const before = await app.document();
  await page.reload();
  await expect(app.button('Reveal the truth')).toBeVisible();
  expect(await app.document()).toEqual(before);

  await app.press('F1');
  await expect(page.getByRole('dialog')).toBeVisible();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog', { name: 'Keys and gestures' })).toBeVisible();
  await page.goto(pathTo(code));
  await app.button('Start afresh').click();
  await expect(page.getByRole('textbox', { name: 'Project name' })).toHaveValue(/\(2\)$/);
  const blank = await app.projectFile();
  await page.goto(pathTo(code));
  await app.button('Continue that work').click();
  await expect(page.getByRole('textbox', { name: 'Project name' })).toHaveValue('A clean trace');
  expect(await app.document()).toEqual(before);

  const errors = await reveal(app);
  await expect(errors.getByText('goal met')).toHaveCount(3);
  const marks = await errors.innerText();
  await page.keyboard.press('Escape');
  await expect(app.button('See your results')).toBeFocused();
  const teacher = await cleanApp();
  const done = await app.projectFile();
  await teacher.drop(blank, done);
  const table = teacher.page.getByRole('table', { name: 'The class’s results' });
  await expect(row(table, done.name).getByText('1 of 1')).toHaveCount(3);
  await expect(row(table, blank.name).getByText('0 of 1')).toHaveCount(3);
  await checkScreen(teacher.page, 'class');
  await teacher.button(done.name).click();
  await teacher.button('See your results').click();
  await expect(teacher.page.getByRole('group', { name: 'Your errors' })).toHaveText(marks, {
    useInnerText: true,
  });
});
