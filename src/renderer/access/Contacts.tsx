import { Ban, Globe } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Contact } from '../../shared/access';

export function Contacts({ contacts }: { contacts: Contact[] }): ReactNode {
  if (contacts.length === 0) return null;
  return (
    <ul className="contacts" aria-label="Hosts" tabIndex={0}>
      {contacts.map(({ host, port, allowed, refusal }) => (
        <li key={`${host}:${port}`}>
          {allowed ? <Globe className="tone-success" /> : <Ban className="tone-danger" />}
          <code>
            {host}:{port}
          </code>
          <span className="muted truncate" title={refusal}>
            {allowed ? 'contacted' : ['refused', refusal].filter(Boolean).join(': ')}
          </span>
        </li>
      ))}
    </ul>
  );
}
