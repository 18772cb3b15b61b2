import type { GitServer } from '../../testing/git-server';
import { numngFiles, numngPackage } from '../../testing/registries';
import { tidesModule } from './tides-module';

/** Serves two releases of the tides module, and a registry that lists it beside a plugin. */
export function publishTides(server: GitServer) {
  const tides = server.repository('shore/tides');
  tides.commit(tidesModule('first'), 'v1.0.0');
  tides.commit(tidesModule('second'), 'v1.1.0');
  const registry = server.repository('shore/harbour');
  registry.commit(
    numngFiles({
      'shore/tides': numngPackage({
        source_uri: tides.url,
        git_ref: 'v1.1.0',
        description: 'Tide tables for any port',
      }),
      'shore/nu_plugin_tides': numngPackage({
        description: 'Reads a tide gauge',
        build_command: 'cargo build --release',
        nu_plugins: ['target/release/nu_plugin_tides'],
      }),
    }),
  );
  return { tides, registryUrl: registry.url };
}
