import { describe, expect, test } from 'vitest';
import { scanSources } from '../../../../test/phrases';
import { RUSSIAN } from './russian';

const sources = scanSources();
const namesIn = (text: string) => [...new Set(text.match(/\{\w+\}/g))].sort().join();

function translationFaults({ text, counted }) {
  const russian = RUSSIAN[text];
  if (!russian) return [`no Russian for: ${text}`];
  if (counted !== Array.isArray(russian) || (counted && russian.length !== 3))
    return [`a counted phrase has three forms, and any other has one: ${text}`];
  return [russian].flat().some((form) => namesIn(form) !== namesIn(text))
    ? [`the Russian has other {names}: ${text}`]
    : [];
}

describe('all text is translated in', () => {
  const byFolder = new Map();
  for (const { path, faults, marked } of sources) {
    const folder = path.split('/').slice(0, -1).slice(0, 3).join('/');
    const found = [...faults, ...marked.flatMap(translationFaults)];
    byFolder.set(folder, [...(byFolder.get(folder) ?? []), ...found]);
  }
  test.each([...byFolder])('%s', (_, faults) => expect(faults.join('\n')).toBe(''));
});

describe('the dictionary', () => {
  test('has nothing that the source does not use', () => {
    const used = new Set(sources.flatMap(({ marked }) => marked.map(({ text }) => text)));
    expect(Object.keys(RUSSIAN).filter((text) => !used.has(text))).toEqual([]);
  });

  test('has each phrase once', () => {
    const parts = import.meta.glob('./ru/*.json', { eager: true, import: 'default' });
    const texts = Object.values(parts).flatMap(Object.keys);
    expect(texts.filter((text, i) => texts.indexOf(text) !== i)).toEqual([]);
  });
});
