import { create } from 'zustand';
import type { SandboxStatus } from '../../shared/sandbox';
import { call } from '../bridge';

interface SandboxState {
  status?: SandboxStatus;
  /** The user ran without a sandbox, so Run asks main for that again. Main has the last word. */
  waived: boolean;
}

export const useSandbox = create<SandboxState>(() => ({ waived: false }));

export const requireSandbox = (): void => useSandbox.setState({ waived: false });

export async function checkSandbox(): Promise<void> {
  const status = await call('sandbox.status');
  useSandbox.setState(({ waived }) => ({ status, waived: waived && !status.available }));
}
