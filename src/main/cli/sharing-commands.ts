import type { Command } from 'commander';

export function addSharingCommands(program: Command): void {
  void program;
}
