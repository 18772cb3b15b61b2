const BEST_FIRST = [
  '[data-focus-first][tabindex="0"]',
  '[data-focus-first] :is(input, select, textarea)',
  'textarea:not([readonly])',
  ':scope > .pane-body [tabindex="0"]',
  ':scope > .pane-body button:not(.icon-button)',
  '[tabindex="0"]',
  'button',
];

/** A terminal stays laid out, unseen, behind the other views of a run. */
const canTakeKeyboard = (element: HTMLElement): boolean =>
  !element.matches(':disabled') && element.checkVisibility({ visibilityProperty: true });

/** Gives the keyboard to whatever in a pane is likeliest to want it. */
export function focusPane(pane?: HTMLElement | null): void {
  if (!pane) return;
  const candidates = BEST_FIRST.flatMap((selector) => [
    ...pane.querySelectorAll<HTMLElement>(selector),
  ]);
  (candidates.find(canTakeKeyboard) ?? pane).focus();
}
