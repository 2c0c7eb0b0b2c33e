import Papa from 'papaparse';

export const dialogOf = (app) => app.page.getByRole('dialog', { name: 'Export' });

export async function exported(app, choice: string) {
  if (!(await dialogOf(app).isVisible())) await app.button('Export').click();
  return (await app.download(() => app.button(choice).click())).buffer;
}

/** What a strict XML parser finds in an SVG. */
export const readSvg = (page, svg) =>
  page.evaluate((source) => {
    const root = new DOMParser().parseFromString(source, 'image/svg+xml').documentElement;
    const all = (selector) => [...root.querySelectorAll(selector)];
    return {
      errors: all('parsererror, script, foreignObject').map((node) => node.textContent),
      links: [...source.matchAll(/(?:href="|url\(['"]?)(.{5})/g)].map((match) => match[1]),
      width: root.getAttribute('width'),
      texts: all('text').map((node) => node.textContent),
      provenance: JSON.parse(root.querySelector('desc').textContent),
    };
  }, String(svg));

/** Decoded by the browser, which is far quicker than a decoder in JavaScript. */
export const readPng = (page, png) =>
  page.evaluate(async (base64) => {
    const text = atob(base64);
    const bytes = new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));
    const image = await createImageBitmap(new Blob([bytes]));
    const { width, height } = image;
    const context = new OffscreenCanvas(width, height).getContext('2d');
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, width, height);
    let dark = 0;
    for (let i = 0; i < data.length; i += 4) if (data[i] < 128) dark++;
    return { width, darkShare: dark / (width * height) };
  }, png.toString('base64'));

export const rowsOf = (csv) =>
  Papa.parse(String(csv), {
    header: true,
    dynamicTyping: (name) => name !== 'time',
    skipEmptyLines: true,
  }).data;
