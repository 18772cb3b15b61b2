import { Lock, PackagePlus } from 'lucide-react';
import type { ReactNode } from 'react';
import { call } from '../bridge';
import { CommandIcon } from '../commands/CommandButton';
import { OutputsMenu } from '../embeds/OutputsMenu';
import { attempt } from '../notifications/store';
import { ProgressLine } from '../ui/ProgressLine';
import { useHeaderEdit } from './store';

export function HeaderTools(): ReactNode {
  return (
    <>
      <CommandIcon command="script.addModule" icon={PackagePlus} />
      <CommandIcon command="script.lock" icon={Lock} />
      <OutputsMenu />
    </>
  );
}

export function HeaderProgress(): ReactNode {
  const progress = useHeaderEdit((state) => state.progress);
  return (
    progress && <ProgressLine progress={progress} onCancel={() => attempt(call('header.cancel'))} />
  );
}
