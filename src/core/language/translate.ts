// Text is written in English where it is used, and that English is the key of its translation.
// Only the page ever sets a language: workers, exports and the command line stay in English.

export const LANGUAGES = ['en', 'ru'] as const;
export type Language = (typeof LANGUAGES)[number];

/** A counted phrase has three forms, as for 1, 2 and 5, under the key of its English plural. */
export type Dictionary = Partial<Record<string, string | string[]>>;

let current: Language = 'en';
let translations = new Map<string, string | string[] | undefined>();

export const language = (): Language => current;

export function setLanguage(to: Language, dictionary: Dictionary = {}): void {
  current = to;
  translations = new Map(Object.entries(dictionary));
}

/** A number's text with the language's decimal mark. */
export const localDigits = (digits: string): string =>
  current === 'ru' ? digits.replace('.', ',') : digits;

type Names<Text> = Text extends `${string}{${infer Name}}${infer Rest}`
  ? Name | Names<Rest>
  : never;
type Values<Name extends string> = [Name] extends [never]
  ? []
  : [values: Record<Name, string | number>];

const filled = (text: string, values: Partial<Record<string, string | number>> = {}): string =>
  text.replace(/\{(\w+)\}/g, (whole, name: string) => {
    const value = values[name] ?? whole;
    return typeof value === 'number' ? localDigits(String(value)) : value;
  });

/** Translates, and fills in each `{name}`. Call it when the text is shown, never at import. */
export function t<const Text extends string>(text: Text, ...[values]: Values<Names<Text>>): string {
  const translation = translations.get(text);
  return filled(typeof translation === 'string' ? translation : text, values);
}

/** Marks text that is kept in a constant. Whatever shows it passes it through `t`. */
export const phrase = (text: string): string => text;

const RUSSIAN_FORMS: Intl.LDMLPluralRule[] = ['one', 'few', 'many'];

/** As in `plural(n, '{count} frame', '{count} frames')`. */
export function plural<const Text extends string>(
  count: number,
  one: string,
  many: Text,
  ...[values]: Values<Exclude<Names<Text>, 'count'>>
): string {
  const forms = translations.get(many);
  const english = count === 1 ? one : many;
  // A fraction takes the same form as 2.
  const text = Array.isArray(forms)
    ? (forms[RUSSIAN_FORMS.indexOf(new Intl.PluralRules(current).select(count))] ?? forms[1])
    : english;
  return filled(text, { ...values, count });
}
