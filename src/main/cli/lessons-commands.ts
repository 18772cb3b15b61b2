import type { Command } from 'commander';

export function addLessonCommands(program: Command): void {
  void program;
}
