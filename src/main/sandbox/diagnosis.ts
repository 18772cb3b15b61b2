import { readFileSync } from 'node:fs';

export interface Diagnosis {
  reason: string;
  remedy: string;
}

function readSetting(name: string): string | undefined {
  try {
    return readFileSync(`/proc/sys/${name.replaceAll('.', '/')}`, 'utf8').trim();
  } catch {
    return undefined;
  }
}

export function diagnoseMissing(platform: NodeJS.Platform): Diagnosis {
  if (platform === 'linux') {
    return {
      reason: 'bubblewrap is not installed.',
      remedy:
        'Install it: `sudo apt install bubblewrap`, `sudo dnf install bubblewrap` or `sudo pacman -S bubblewrap`.',
    };
  }
  if (platform === 'win32') {
    return {
      reason: 'Tidepool has no sandbox for Windows.',
      remedy: 'Run Tidepool inside WSL 2 (`wsl --install`), where it uses bubblewrap.',
    };
  }
  return {
    reason: 'This system has no sandbox that Tidepool can use.',
    remedy: 'Run Tidepool on Linux or macOS.',
  };
}

export function diagnoseBubblewrap(complaint: string, setting = readSetting): Diagnosis {
  const said = complaint ? ` It said: ${complaint}` : '';
  if (setting('kernel.apparmor_restrict_unprivileged_userns') === '1') {
    return {
      reason: `AppArmor does not let bubblewrap create user namespaces.${said}`,
      remedy:
        "Give it a profile: `echo 'abi <abi/4.0>, profile bwrap /usr/bin/bwrap flags=(unconfined) { userns, }' " +
        '| sudo tee /etc/apparmor.d/bwrap && sudo apparmor_parser -r /etc/apparmor.d/bwrap`.',
    };
  }
  const switches = { 'kernel.unprivileged_userns_clone': 1, 'user.max_user_namespaces': 15000 };
  for (const [name, value] of Object.entries(switches)) {
    if (setting(name) === '0') {
      return {
        reason: `User namespaces, which bubblewrap needs, are switched off.${said}`,
        remedy: `Switch them on: \`sudo sysctl ${name}=${value}\`.`,
      };
    }
  }
  return {
    reason: `bubblewrap could not start a sandbox.${said}`,
    remedy:
      'It needs to create user namespaces. Inside a container, ask its administrator to allow them, or run Tidepool outside it.',
  };
}

export function diagnoseSeatbelt(complaint: string): Diagnosis {
  return {
    reason: `macOS refused to start a sandbox. It said: ${complaint}`,
    remedy:
      'Sandboxes do not nest on macOS. Start Tidepool from a program that is not itself sandboxed.',
  };
}
