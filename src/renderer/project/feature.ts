import { type ProjectChange, QUIVER_MANIFEST } from '../../shared/project';
import type { projectCommands } from '../../shared/project-ipc';
import { call } from '../bridge';
import type { Feature } from '../commands/feature';
import type { CommandHandler } from '../commands/registry';
import { AddDependencyDialog } from './AddDependencyDialog';
import { currentProject } from './current';
import { changeProject, connectProject, useProject } from './store';
import { connectTree } from './tree-store';

const isEditable = (manifests: string[]): boolean => manifests.includes(QUIVER_MANIFEST);
const hasManifest = (manifests: string[]): boolean => manifests.length > 0;

function onAgreement(
  name: 'project.agree' | 'project.withdraw',
  isTrusted: boolean,
): CommandHandler {
  return {
    enabled: () => useProject.getState().standing?.isTrusted === isTrusted,
    run: () => call(name, { project: currentProject() ?? '' }),
  };
}

/** `show` brings up the Project view, where progress and the outcome appear. */
export function createProjectFeature(show: () => void): Feature<typeof projectCommands> {
  const onManifests = (
    suit: (manifests: string[]) => boolean,
    run: () => unknown,
  ): CommandHandler => ({
    enabled() {
      const { standing, progress } = useProject.getState();
      // What cannot be read may be only the lock, which an update mends.
      return !!standing && !progress && suit(standing.summary?.manifests ?? [QUIVER_MANIFEST]);
    },
    run() {
      show();
      return run();
    },
  });
  const changing = (change: ProjectChange, suit = hasManifest): CommandHandler =>
    onManifests(suit, () => changeProject(change));
  return {
    commands: {
      'project.show': { run: show },
      'project.agree': onAgreement('project.agree', false),
      'project.withdraw': onAgreement('project.withdraw', true),
      'project.init': changing({ kind: 'init' }, (manifests) => !isEditable(manifests)),
      'project.add': onManifests(isEditable, () => useProject.setState({ adding: 'add' })),
      'project.addPlugin': onManifests(isEditable, () =>
        useProject.setState({ adding: 'add-plugin' }),
      ),
      'project.install': changing({ kind: 'install' }),
      'project.update': changing({ kind: 'update', names: [] }),
      'project.updateToLatest': changing({ kind: 'update', names: [], latest: true }, isEditable),
    },
    connect() {
      connectProject();
      connectTree();
    },
    stores: [useProject],
    Overlay: AddDependencyDialog,
  };
}
