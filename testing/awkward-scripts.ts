interface Awkward {
  text: string;
  args?: string[];
  input?: string;
}

/** Scripts on which added code would most likely show. */
export const AWKWARD: Record<string, Awkward> = {
  'only the last value is printed': { text: '"dropped"\n\n[1 2]\n\n[[a]; [1]]\n\n# the end\n' },
  'blank lines inside statements': {
    text: 'def f [] {\n  let a = "x\n\ny"\n\n  $a\n}\n\nprint [\n1\n\n2]\n\nf',
  },
  'state carries across blocks': {
    text: 'mut n = 1\n\n$n += 1\n\n$env.A = "b"\n\nlater\n\ndef later [] { print $env.A }\n\n$n',
  },
  'an error on the first line': { text: 'let é = "ü"; 1 / 0\n\nprint never\n' },
  'an error between blank lines': { text: 'print a\n\n[1] | get 5\n\nprint never\n' },
  'an error with two labels': {
    text: 'let a: any = "x" | from json; let b: any = [1] | first\n\n$a - $b\n',
  },
  'an error in a command': { text: 'def f [] {\n  error make {msg: no}\n}\n\nf\n' },
  'an error over several lines': { text: '[\n1\n] | get 7 | math sum\n\n1' },
  'a parse error': { text: 'print a\n\nlet x: int = "s"\n\nprint b\n' },
  'an unclosed bracket': { text: 'print a\n\nif true {\n\nprint b\n' },
  'exit with a code': { text: 'print a\n\nexit 7\n\nprint b' },
  'a failing external': { text: 'print a\n\n^sh -c "echo out; echo err >&2; exit 3"\n\nprint b' },
  'a failing external inside a command': {
    text: 'def f [] { ^sh -c "echo out; exit 3" }\nf\n\nprint b',
  },
  'an external last': { text: 'print a\n\n^sh -c "echo out; exit 4"' },
  'return at the top level': { text: 'print a\n\nreturn 5\n\nprint b' },
  'redefined commands': {
    text: 'def print [x] { "mine" }\ndef "date now" [] { 1 }\n\nprint a\n\nprint (date now)',
  },
  CRLF: { text: '# note\r\nprint a\r\n\r\n1 / 0\r\n' },
  'main with arguments': {
    text: 'print top\n\ndef main [n: int, --loud] {\n\n  [$n $loud]\n}\n',
    args: ['3', '--loud'],
  },
  'a value before main': { text: 'def main [] { "main" }\n\n"top"\n' },
  'an error in a one-line main': { text: 'def main [] { "é" | get a }\n\n"top"\n' },
  'an error in a last main': { text: 'print a\n\ndef main [] { 1 / 0 }\n' },
  'a top level that calls main': { text: 'def main [] { print once }\n\nmain\n' },
  "main's help": { text: '# Says hello.\n#\n# More.\ndef main [] { 1 }\n', args: ['--help'] },
  'help of a first command': {
    text: '# First.\ndef f [] {}\n\nscope commands | where name == f | to json | str contains First',
  },
  'a subcommand': { text: 'def main [] { 1 }\n\ndef "main go" [x] { $x }\n', args: ['go', 'far'] },
  'input to the first statement': { text: 'lines | length | print\n\n"end"', input: 'a\nb\n' },
  'input to main': {
    text: 'print top\n\ndef main [] { lines | length }\n\n"value"',
    input: 'a\nb\n',
  },
  'its own path': { text: 'print $env.CURRENT_FILE\n\n$env.FILE_PWD' },
  empty: { text: '' },
};
