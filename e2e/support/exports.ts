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

export const rowsOf = (csv) =>
  Papa.parse(String(csv), {
    header: true,
    dynamicTyping: (name) => name !== 'time',
    skipEmptyLines: true,
  }).data;
