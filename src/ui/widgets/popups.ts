export const POPUPS_ID = 'popups';

/** Where menus and hints are put: inside a landmark, and outside anything that would clip them. */
export const popupContainer = (): HTMLElement | null => document.getElementById(POPUPS_ID);
