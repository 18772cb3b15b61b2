import type { ReactNode } from 'react';
import { shortCommit } from '../../shared/format';
import type { DependencyNode, ModulePage } from '../../shared/module-page';
import { NuCode } from '../editor/NuCode';
import { Facts } from '../ui/Facts';
import { openModule, showSource } from './open-module';

export function DetailsSection({ tabId, page }: { tabId: string; page: ModulePage }): ReactNode {
  const { license, commit, committedAt } = page;
  const licenseFile = license?.file;
  const facts = {
    Description: page.description,
    Source: page.origin,
    Path: page.path,
    Tag: page.tag,
    Commit: commit && <code>{commit}</code>,
    Committed:
      committedAt && new Date(committedAt).toLocaleDateString(undefined, { dateStyle: 'long' }),
    Licence: licenseFile ? (
      <button className="link" onClick={() => showSource(tabId, { file: licenseFile, line: 1 })}>
        {license.name}
      </button>
    ) : (
      (license?.name ?? 'None found')
    ),
    Nushell: page.nuVersion,
    Import: <NuCode code={page.importLine} />,
  };
  return (
    <section className="pane" aria-label="Details" tabIndex={-1}>
      <div className="page-scroll details">
        <Facts facts={facts} />
        <section aria-label="Dependencies">
          <h3 className="caption">Dependencies</h3>
          {page.dependencies.length > 0 ? (
            <DependencyTree nodes={page.dependencies} />
          ) : (
            <p className="muted">
              {page.plugins.length > 0 ? 'It declares no modules.' : 'It declares none.'}
            </p>
          )}
        </section>
        <Plugins plugins={page.plugins} />
        <OtherModules page={page} />
      </div>
    </section>
  );
}

function DependencyTree({ nodes }: { nodes: DependencyNode[] }): ReactNode {
  return (
    <ul className="tree">
      {nodes.map(({ name, address, tag, commit, dependencies }, index) => (
        <li key={index}>
          <button className="link" onClick={() => openModule(address)}>
            {name}
          </button>{' '}
          <code className="muted">
            {tag} {commit && shortCommit(commit)}
          </code>
          {dependencies.length > 0 && <DependencyTree nodes={dependencies} />}
        </li>
      ))}
    </ul>
  );
}

function Plugins({ plugins }: Pick<ModulePage, 'plugins'>): ReactNode {
  if (plugins.length === 0) return null;
  return (
    <section aria-label="Plugins">
      <h3 className="caption">Plugins</h3>
      <ul className="tree">
        {plugins.map(({ name, git, revision }) => (
          <li key={name}>
            {name} <span className="muted">{git ?? 'comes with Nushell'}</span>{' '}
            {revision && <code className="muted">{revision}</code>}
          </li>
        ))}
      </ul>
    </section>
  );
}

export function OtherModules({ page }: { page: ModulePage }): ReactNode {
  if (page.otherModules.length === 0) return null;
  return (
    <section aria-label="Other modules">
      <h3 className="caption">Other modules in this repository</h3>
      <ul className="tree">
        {page.otherModules.map((path) => (
          <li key={path}>
            <button
              className="link"
              onClick={() => openModule({ ...page.address, path: path || '.' })}
            >
              {path || 'The top folder'}
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
