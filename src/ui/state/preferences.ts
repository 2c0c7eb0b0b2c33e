// Small things that the browser remembers outside any project. Losing them loses no work, so a
// browser that refuses to keep them is not an error.

type Area = 'localStorage' | 'sessionStorage';

export function recall(key: string, area: Area = 'localStorage'): string | null {
  try {
    return window[area].getItem(`ionowave.${key}`);
  } catch {
    return null;
  }
}

export function remember(key: string, value: string, area: Area = 'localStorage'): void {
  try {
    window[area].setItem(`ionowave.${key}`, value);
  } catch {
    // See above.
  }
}

export function forget(key: string): void {
  try {
    window.localStorage.removeItem(`ionowave.${key}`);
  } catch {
    // See above.
  }
}
