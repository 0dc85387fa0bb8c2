/** Makes the page in a frame light or dark, with scrollbars like the designer's: Firefox's own may stay white. */
export function setColourScheme(scheme: string): void {
  const { style } = document.documentElement;
  style.setProperty('--pp-color-scheme', scheme);
  style.setProperty('scrollbar-color', '#7c8498 transparent');
}
