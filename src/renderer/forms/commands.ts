import { viewCommand } from '../ui/view-command';

export const formCommands = {
  'form.saveRun': viewCommand(),
  'form.copyNushellLine': viewCommand(),
  'form.copyCommandLine': viewCommand(),
};
