import type { App } from '../e2e/support/app';

interface Timing {
  /** In milliseconds since 1970. */
  pressedAt: number;
  ms: number;
}

/** Presses Run, and times on the page's clock from that key to "exit 0" in the status bar. */
export async function timedRun({ page }: App): Promise<Timing> {
  const watch = await page.evaluateHandle(() => {
    const status = document.querySelector('.status-bar') as HTMLElement;
    const elapsed = new Promise<Timing>((resolve, reject) => {
      let pressedAt = NaN;
      let hasRun = false;
      const stop = new AbortController();
      const onKey = (event: KeyboardEvent): void => {
        if (event.key === 'Enter') pressedAt = event.timeStamp;
      };
      addEventListener('keydown', onKey, { capture: true, signal: stop.signal });
      const observer = new MutationObserver(() => {
        const code = /exit (\d+)/.exec(status.textContent ?? '')?.[1];
        hasRun ||= code === undefined;
        if (!hasRun || code === undefined) return;
        observer.disconnect();
        stop.abort();
        if (code === '0')
          resolve({
            pressedAt: performance.timeOrigin + pressedAt,
            ms: performance.now() - pressedAt,
          });
        else reject(new Error(`The run ended with ${code}.`));
      });
      observer.observe(status, { subtree: true, childList: true, characterData: true });
    });
    return { elapsed };
  });
  // Asked for before the key, so that nothing else reaches the page while the clock runs.
  const elapsed = watch.evaluate(({ elapsed }) => elapsed);
  await page.keyboard.down('Control');
  await page.keyboard.down('Enter');
  const timing = await elapsed;
  await page.keyboard.up('Enter');
  await page.keyboard.up('Control');
  await watch.dispose();
  return timing;
}

export const timedRunMs = async (app: App): Promise<number> => (await timedRun(app)).ms;
