import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { Prose } from './Prose';

export function Notices({ messages }: { messages: string[] }): ReactNode {
  return messages.map((message, index) => (
    <p key={index} className="notice" role="note">
      <TriangleAlert className="tone-warning" />
      <span>
        <Prose text={message} />
      </span>
    </p>
  ));
}
