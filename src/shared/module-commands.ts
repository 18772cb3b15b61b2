export const modulePageCommands = {
  'module.showCommands': { title: 'Show the Module’s Commands' },
  'module.showReadme': { title: 'Show the Module’s README' },
  'module.showSource': { title: 'Show the Module’s Source' },
  'module.showGraph': { title: 'Show the Module’s Graph' },
  'module.showDetails': { title: 'Show the Module’s Details' },
  'module.chooseTag': { title: 'Choose the Module’s Tag…' },
  'module.pin': { title: 'Pin or Unpin the Module' },
  'module.openAsScript': { title: 'Open the Call as a Script' },
  'module.openShell': { title: 'Open a Shell with the Module' },
  'form.saveRun': { title: 'Save the Run…' },
  'form.copyNushellLine': { title: 'Copy the Nushell Line' },
  'form.copyCommandLine': { title: 'Copy the Command Line' },
};

export const moduleUpkeepCommands = {
  'registries.add': { title: 'Add a Registry…' },
  'registries.refresh': { title: 'Refresh the Registries' },
  'cache.verify': { title: 'Verify the Cache' },
  'cache.prune': { title: 'Prune the Cache' },
};
