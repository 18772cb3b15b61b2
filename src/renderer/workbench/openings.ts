import type { Opening } from '../../shared/ipc';
import { call } from '../bridge';
import { openModule } from '../module-page/open-module';
import { attempt, notify } from '../notifications/store';
import { showScript } from '../scripts/script-files';
import { useFolder } from '../scripts/store';
import { previewLink } from '../sharing/links';
import { showSideView } from './store';

export function showOpening(opening: Opening): void {
  switch (opening.kind) {
    case 'script':
      return showScript(opening.file);
    case 'folder':
      useFolder.setState({ folder: opening.folder });
      return showSideView(opening.folder.looksLikeProject ? 'project' : 'scripts');
    case 'source':
      return void openModule({ source: opening.source });
    case 'link':
      return attempt(previewLink(opening.link));
    case 'failed':
      return notify(opening.error);
  }
}

export async function chooseAndOpen(kind: 'script' | 'folder'): Promise<void> {
  (await call('files.choose', { kind })).forEach(showOpening);
}
