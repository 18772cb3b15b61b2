import { writeFiles } from './files';

/** A project with a module, a toolkit that imports it, and a script with subcommands. */
export function writeTaskProject(root: string): string {
  writeFiles(root, {
    'nupackage.nuon': '{ package: { name: tides } }',
    'tides/mod.nu': 'export def twice [n: int] { $n * 2 }',
    'data/depth.txt': '21',
    'toolkit.nu': `use ./tides
const HERE = path self
def ports [] { ls data | get name | path parse | get stem | append Brest }

# Check the depth.
export def lint [] { $"depth (tides twice (open data/depth.txt | into int))" }

# Greet a port.
export def greet [port: string@ports, --times (-t): int = 1] {
    { port: $port, times: $times, input: $in, here: $HERE } | to json --raw
}

export def "main release" [] {}
export def stamp [] { "stamped" | save stamp.txt }
`,
    'scripts/ship.nu': `def main [] {}
def helper [] {}
# Send it.
def "main to" [place: string] { $"($place) from ($env.FILE_PWD)" }
def "main sum" [numbers: list<int>] { $numbers | math sum }
`,
  });
  return root;
}
