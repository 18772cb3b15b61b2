import type { CommandId } from '../../shared/commands';
import { attempt } from '../notifications/store';

export interface CommandHandler {
  run(): unknown;
  enabled?(): boolean;
}

export type CommandHandlers = Record<CommandId, CommandHandler>;

// Handed in at start-up, so that a feature can show a command's button without importing the rest.
let handlers: CommandHandlers;

export function provideCommands(provided: CommandHandlers): void {
  handlers = provided;
}

export function isEnabled(id: CommandId): boolean {
  return handlers[id].enabled?.() ?? true;
}

export function executeCommand(id: CommandId): void {
  if (isEnabled(id)) attempt(new Promise((resolve) => resolve(handlers[id].run())));
}
