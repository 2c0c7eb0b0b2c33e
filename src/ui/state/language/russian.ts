import type { Dictionary } from '../../../core/language/translate';

const parts = import.meta.glob<Dictionary>('./ru/*.json', { eager: true, import: 'default' });

export const RUSSIAN: Dictionary = Object.fromEntries(
  Object.values(parts).flatMap((part) => Object.entries(part)),
);
