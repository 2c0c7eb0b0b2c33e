import { readdirSync, readFileSync } from 'node:fs';

const folder = new URL('../../src/ui/state/language/ru/', import.meta.url);
const russian = Object.assign(
  {},
  ...readdirSync(folder).map((name) => JSON.parse(readFileSync(new URL(name, folder), 'utf8'))),
);

/** For a test that runs in each language: `say` gives a label as that language shows it. */
export const LANGUAGES = [
  { locale: 'en-GB', say: (text: string): string => text },
  { locale: 'ru-RU', say: (text: string): string => russian[text] ?? text },
];
