const BEST_FIRST = [
  '[data-focus-first] :is(input, select, textarea)',
  'textarea:not([readonly])',
  ':scope > .pane-body [tabindex="0"]',
  '[tabindex="0"]',
  'button',
];

/** Gives the keyboard to whatever in a pane is likeliest to want it. */
export function focusPane(pane?: HTMLElement | null): void {
  const target = BEST_FIRST.map((selector) => pane?.querySelector<HTMLElement>(selector)).find(
    (element) => element,
  );
  (target ?? pane)?.focus();
}
