import { BookMarked } from 'lucide-react';
import { TidepoolError } from '../../shared/errors';
import type { ReferenceTab } from '../../shared/session';
import type { TabKind } from '../tabs/tab';
import { planExample, referenceOf } from './references';
import { ReferenceView } from './ReferenceView';

export const referenceKind: TabKind<ReferenceTab> = {
  icon: BookMarked,
  View: ReferenceView,
  title: () => 'Reference',
  canRun: ({ selected, against }) => selected !== undefined && against === undefined,
  async plan({ nuVersion, selected }) {
    const { commands } = await referenceOf(nuVersion);
    const [example] = commands.find(({ name }) => name === selected)?.examples ?? [];
    if (!example) throw new TidepoolError('usage', `${selected} has no example to run.`);
    return planExample(example.code);
  },
};
