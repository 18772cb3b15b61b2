import {
  Files,
  FolderGit2,
  GraduationCap,
  History,
  KeyRound,
  Layers,
  type LucideIcon,
  Package,
} from 'lucide-react';
import type { ComponentType } from 'react';
import { RememberedView } from '../access/RememberedView';
import { HistoryView } from '../history/HistoryView';
import { LearnView } from '../lessons/LearnView';
import { ModulesView } from '../modules/ModulesView';
import { ProjectView } from '../project/ProjectView';
import { ScriptsView } from '../scripts/ScriptsView';
import { VersionsView } from '../versions/VersionsView';
import type { SideViewId } from './store';

interface SideView {
  title: string;
  icon: LucideIcon;
  View: ComponentType;
}

/** In the order of the activity bar. */
export const SIDE_VIEWS: Record<SideViewId, SideView> = {
  scripts: { title: 'Scripts', icon: Files, View: ScriptsView },
  modules: { title: 'Modules', icon: Package, View: ModulesView },
  project: { title: 'Project', icon: FolderGit2, View: ProjectView },
  learn: { title: 'Learn', icon: GraduationCap, View: LearnView },
  history: { title: 'History', icon: History, View: HistoryView },
  grants: { title: 'Remembered access', icon: KeyRound, View: RememberedView },
  versions: { title: 'Versions', icon: Layers, View: VersionsView },
};
