export const accessCommands = {
  'access.review': { title: 'Review the Access That It Asks For…' },
  'access.leaveFolder': { title: 'Stop Trying on the Folder' },
  'sandbox.check': { title: 'Check Again for a Sandbox' },
  'sandbox.require': { title: 'Require a Sandbox Again' },
};

export const outputCommands = {
  'changes.keep': { title: 'Keep the Ticked Changes' },
  'changes.discard': { title: 'Discard the Changes' },
  'values.export': { title: 'Export the Value…' },
};

export const historyCommands = {
  'history.editCopy': { title: 'Edit a Copy of the Past Run' },
  'history.clear': { title: 'Clear the History…' },
};
