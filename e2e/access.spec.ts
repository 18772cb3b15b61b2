import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { writeFiles } from '../testing/files';
import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/fixtures';

test('a path is granted in the panel, remembered and revoked, and a header can only ask', async ({
  launch,
  folder,
}) => {
  const note = join(folder, 'note.txt');
  writeFiles(folder, {
    'note.txt': 'within reach',
    'a.nu': `# /// tidepool\n# { access: { net: ["tides.invalid"] } }\n# ///\nopen '${note}'`,
  });
  const app = await launch({ args: [`--open=${join(folder, 'a.nu')}`] });
  await expect(app.region('Editor')).toContainText('asks for access: Reach tides.invalid');
  await app.dialogs.answer('Cancel');
  await app.button('Review…').click();
  await expect.poll(() => app.dialogs.asked()).toHaveLength(1);
  await app.run('exit 1');

  await app.button('No access').click();
  await app.dialogs.choose(note);
  await app.page.getByRole('group', { name: 'Read' }).getByText('File…').click();
  await app.field('Remember for a.nu').click();
  await expect(app.status).toContainText('reads note.txt · no network');
  await expectAccessible(app.page, '.access-menu');
  await app.press('Escape');
  await app.run();
  await expect(app.terminal).toHaveText('within reach');

  await app.closeTab('a.nu');
  await app.dialogs.choose(join(folder, 'a.nu'));
  await app.clickMenuItem('file.open');
  await expect(app.status).toContainText('reads note.txt');
  await app.button('Remembered access').click();
  await expect(app.region('Remembered access')).toContainText('note.txt');
  await expectAccessible(app.page, '.side-bar, .offer');
  await app.button('Revoke the access of a.nu').click();
  await expect(app.button('No access')).toBeVisible();
  await app.run('exit 1');
});

test('a refused host and a limit are each put right with one click', async ({ app }) => {
  const server = createServer((_request, response) => response.end('high water')).listen(
    0,
    '127.0.0.1',
  );
  await once(server, 'listening');
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  await app.setScript(`http get http://${host}/`);
  await app.run('exit 1');
  await expect(app.region('Terminal')).toContainText(`It tried to reach ${host}`);
  await app.button('Allow and run again').click();
  await expect(app.terminal).toHaveText('high water');
  await expect(app.page.getByRole('list', { name: 'Hosts' })).toHaveText(`${host}contacted`);
  await expectAccessible(app.page, '.contacts, .side-bar');
  server.close();

  await app.setScript('sleep 1hr');
  await app.press('ControlOrMeta+Shift+a');
  await app.page.getByRole('spinbutton', { name: 'Time' }).fill('0.2');
  await app.press('Escape');
  await app.run('timed out');
  await app.button('Double it and run again').click();
  await expect(app.region('Terminal')).toContainText(/time limit of (400 ms|0\.4 s)/);
});

test('a form grants the file that is picked in it, and passes an empty string', async ({
  launch,
  folder,
}) => {
  writeFiles(folder, {
    'note.txt': 'picked',
    'show/mod.nu':
      'export def file [path: path, --mark: string = "!"] { $"<(open $path)($mark)>" }',
  });
  const app = await launch({ args: [`--open-source=${join(folder, 'show')}`] });
  await app.dialogs.choose(join(folder, 'note.txt'));
  await app.button('Pick a file for path').click();
  await expect(app.status).toContainText('reads note.txt');
  await app.button('Pass an empty string as --mark').click();
  await app.run();
  await expect(app.terminal).toHaveText('<picked>');
});
