import { describe, expect, it } from 'vitest';
import { markup } from './markup';
import { reportHtml } from './page';

const NAME = `<b title="x">&amp;'`;
const AS_TEXT = '&#60;b title=&#34;x&#34;&#62;&#38;amp;&#39;';

describe('markup', () => {
  it('escapes text once, however deep the templates nest', () => {
    const inner = markup`<i>${NAME}</i>`;
    expect(markup`<p>${[inner, null, false]}</p>`.markup).toBe(`<p><i>${AS_TEXT}</i></p>`);
  });

  it('replaces what XML forbids, and keeps every script', () => {
    expect(markup`${'a\0\x1b\ud800 Космос 🛰'}`.markup).toBe('a\ufffd\ufffd\ufffd Космос 🛰');
  });
});

it('keeps a name as text in every place of the report', () => {
  const html = reportHtml({
    title: NAME,
    language: 'en',
    generator: NAME,
    lead: NAME,
    warnings: [NAME],
    chapters: [
      {
        title: NAME,
        facts: [[NAME, NAME]],
        text: NAME,
        warnings: [NAME],
        tables: [{ header: [NAME], rows: [{ cells: [NAME], remarks: [NAME] }] }],
      },
    ],
  });
  expect(html).not.toContain('<b ');
  expect(html.split(AS_TEXT)).toHaveLength(1 + 13);
});
