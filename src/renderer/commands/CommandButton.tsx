import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { type CommandId, COMMANDS } from '../../shared/commands';
import { isMac } from '../bridge';
import { IconButton } from '../ui/IconButton';
import { executeCommand } from './registry';
import { formatShortcut } from './shortcuts';

interface Props {
  command: CommandId;
  icon: LucideIcon;
  className?: string;
  disabled?: boolean;
}

export function shortcutOf(command: CommandId): string | undefined {
  const { shortcut } = COMMANDS[command];
  return shortcut && formatShortcut(shortcut, isMac);
}

function tooltip(command: CommandId): string {
  const shortcut = shortcutOf(command);
  return COMMANDS[command].title + (shortcut ? ` (${shortcut})` : '');
}

export function CommandButton({ command, icon: Icon, className = '', disabled }: Props): ReactNode {
  return (
    <button
      className={`button ${className}`}
      title={tooltip(command)}
      disabled={disabled}
      onClick={() => executeCommand(command)}
    >
      <Icon />
      {COMMANDS[command].title}
    </button>
  );
}

export function CommandIcon({ command, icon, disabled }: Props): ReactNode {
  return (
    <IconButton
      icon={icon}
      label={COMMANDS[command].title}
      title={tooltip(command)}
      disabled={disabled}
      onClick={() => executeCommand(command)}
    />
  );
}

export function CommandRow({ command, icon: Icon }: Props): ReactNode {
  return (
    <button className="list-row" title={tooltip(command)} onClick={() => executeCommand(command)}>
      <Icon />
      <span className="truncate">{COMMANDS[command].title}</span>
    </button>
  );
}
