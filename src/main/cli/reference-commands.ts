import type { Command } from 'commander';

export function addReferenceCommands(program: Command): void {
  void program;
}
