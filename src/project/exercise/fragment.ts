const PREFIX = '#exercise=';
const SHORTEST_STUB = '#exe';

/** The fragment needs no server, and is never sent to one. */
export const exerciseLink = (pageUrl: string, code: string): string =>
  `${pageUrl.split('#')[0]}${PREFIX}${code}`;

/**
 * The exercise code in a URL's fragment, or null if the fragment is about something else. Mail
 * and chat escape characters, wrap lines and take a sentence's last mark into a link.
 */
export function codeIn(fragment: string): string | null {
  const plain = fragment
    .replace(/%([0-7][\da-f])/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    .replace(/\s/g, '');
  if (plain.startsWith(PREFIX))
    return plain.slice(PREFIX.length).replace(/[.,;:!?)\]>"']{1,4}$/, '');
  return plain.startsWith(SHORTEST_STUB) && PREFIX.startsWith(plain) ? '' : null;
}
