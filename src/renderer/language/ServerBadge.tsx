import type { ReactNode } from 'react';
import type { ServerState } from '../../shared/language-ipc';

function describe(state: ServerState): { label: string; detail: string } {
  switch (state.kind) {
    case 'ready':
      return {
        label: `checked by ${state.nuVersion}${state.shortfall ? ', in part' : ''}`,
        detail: state.shortfall ?? 'The language server runs in a sandbox, with no access.',
      };
    case 'unavailable':
      return { label: 'not checked', detail: state.reason };
    case 'idle':
      return { label: 'resting', detail: 'The language server starts when it is next needed.' };
    default:
      return { label: state.kind, detail: `The language server is ${state.kind}.` };
  }
}

export function ServerBadge({ state }: { state: ServerState }): ReactNode {
  const { label, detail } = describe(state);
  const isWhole = state.kind === 'ready' && !state.shortfall;
  return (
    <p
      className="server-badge"
      role="note"
      aria-label="Language server"
      title={detail}
      data-whole={isWhole}
    >
      {label}
    </p>
  );
}
