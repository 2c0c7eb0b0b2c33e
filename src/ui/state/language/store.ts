import { create } from 'zustand';
import { LANGUAGES, setLanguage, type Language } from '../../../core/language/translate';
import { recall, remember } from '../preferences';

export const useLanguage = create<{ language: Language }>(() => ({ language: 'en' }));

/** The user's choice, or else the first of the browser's languages that the app has. */
const preferredLanguage = (): Language =>
  [recall('language'), ...navigator.languages]
    .map((tag) => LANGUAGES.find((known) => known === tag?.split('-')[0]))
    .find(Boolean) ?? 'en';

async function applyLanguage(language: Language): Promise<void> {
  setLanguage(language, language === 'ru' ? (await import('./russian')).RUSSIAN : {});
  document.documentElement.lang = language;
  useLanguage.setState({ language });
}

/** If the dictionary cannot be fetched, the app still opens, in English. */
export const startLanguage = (): Promise<void> =>
  applyLanguage(preferredLanguage()).catch(() => undefined);

export async function toggleLanguage(): Promise<void> {
  const language = useLanguage.getState().language === 'ru' ? 'en' : 'ru';
  await applyLanguage(language);
  remember('language', language);
}
