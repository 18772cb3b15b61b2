/** So it is once whatever had the keyboard has gone, as with the tab that was shown before. */
export const isKeyboardIdle = (): boolean => document.activeElement === document.body;

/** For a view as it appears. It fits a `ref`. */
export function takeIdleFocus(element: HTMLElement | null): void {
  if (isKeyboardIdle()) element?.focus({ preventScroll: true });
}
