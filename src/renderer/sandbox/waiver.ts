import { useSandbox } from './store';

/** Work that main agreed to do without a sandbox counts as such a run: the status bar says so from then on. */
export async function withWaiver<T>(noSandbox: boolean | undefined, work: Promise<T>): Promise<T> {
  const result = await work;
  if (noSandbox) useSandbox.setState({ waived: true });
  return result;
}
