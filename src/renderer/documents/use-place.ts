import { useLayoutEffect } from 'react';
import { takeIdleFocus } from '../ui/idle-focus';
import { pageState, updatePage } from './store';

/** Brings the reader back to where they were, after a look at another tab. */
export function usePlace(tabId: string, scroller: HTMLElement | null): void {
  useLayoutEffect(() => {
    if (!scroller) return;
    const fields = (): HTMLTextAreaElement[] => [...scroller.querySelectorAll('textarea')];
    const { scrollTop = 0, field: label, caret = 0 } = pageState(tabId).place ?? {};
    const field = fields().find(({ ariaLabel }) => ariaLabel === label);
    field?.setSelectionRange(caret, caret);
    takeIdleFocus(field ?? scroller);
    scroller.scrollTo({ top: scrollTop });
    return () => {
      const focused = fields().find((one) => one === document.activeElement);
      const typing = focused && { field: focused.ariaLabel ?? '', caret: focused.selectionStart };
      updatePage(tabId, { place: { scrollTop: scroller.scrollTop, ...typing } });
    };
  }, [tabId, scroller]);
}
