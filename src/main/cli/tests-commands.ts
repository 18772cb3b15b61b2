import type { Command } from 'commander';

export function addTestCommands(program: Command): void {
  void program;
}
