import { Check, Copy } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { attempt } from '../notifications/store';
import { IconButton } from './IconButton';

export function CopyButton({ label, text }: { label: string; text: string }): ReactNode {
  const [copied, setCopied] = useState<string>();
  return (
    <IconButton
      icon={copied === text ? Check : Copy}
      label={label}
      onClick={() => attempt(navigator.clipboard.writeText(text).then(() => setCopied(text)))}
      onBlur={() => setCopied(undefined)}
    />
  );
}
