// Small conveniences such as the theme. Where the browser refuses storage they last for the visit alone.
const PREFIX = 'process-page-designer:';

export function readPreference(name: string): string | null {
  try {
    return localStorage.getItem(PREFIX + name);
  } catch {
    return null;
  }
}

export function writePreference(name: string, value: string): void {
  try {
    localStorage.setItem(PREFIX + name, value);
  } catch {
    // No work is kept here, so there is nothing to tell.
  }
}
