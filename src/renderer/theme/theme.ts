const darkScheme = matchMedia('(prefers-color-scheme: dark)');

/** Calls back now and on every change, for the libraries that cannot follow CSS variables. */
export function followColorScheme(apply: (scheme: 'light' | 'dark') => void): () => void {
  const update = (): void => apply(darkScheme.matches ? 'dark' : 'light');
  update();
  darkScheme.addEventListener('change', update);
  return () => darkScheme.removeEventListener('change', update);
}

/** The current value of a variable of tokens.css. */
export function token(name: string): string {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
}
