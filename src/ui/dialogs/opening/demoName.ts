import { phrase, t } from '../../../core/language/translate';

export const DEMO_NAME = phrase('Demo pass');

/** A user's own name for a project is never translated. */
export const shownName = (name: string): string => (name === DEMO_NAME ? t(name) : name);
