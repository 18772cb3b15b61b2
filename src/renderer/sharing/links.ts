import { create } from 'zustand';
import type { CallAnswer } from '../../shared/ipc';
import type { Shared } from '../../shared/sharing-ipc';
import { call } from '../bridge';

type LinkDialog =
  | { step: 'copied'; link: string }
  | { step: 'paste' }
  | ({ step: 'preview' } & CallAnswer<'sharing.read'>);

export const useLinkDialog = create<{ dialog?: LinkDialog }>(() => ({}));

export const showLinkDialog = (dialog?: LinkDialog): void => useLinkDialog.setState({ dialog });

export async function copyLink(shared: Shared): Promise<void> {
  const link = await call('sharing.link', shared);
  await navigator.clipboard.writeText(link);
  showLinkDialog({ step: 'copied', link });
}

/** Shows what it holds, and does nothing else. */
export async function previewLink(link: string): Promise<void> {
  showLinkDialog({ step: 'preview', ...(await call('sharing.read', { link })) });
}
