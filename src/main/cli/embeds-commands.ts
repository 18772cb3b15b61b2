import type { Command } from 'commander';

export function addEmbedCommands(program: Command): void {
  void program;
}
