export interface Parameter {
  /** Without dashes. */
  name: string;
  kind: 'positional' | 'rest' | 'named' | 'switch';
  /** As Nushell writes it: `int`, `list<string>`; `bool` for a switch. */
  type: string;
  required: boolean;
  shortFlag?: string;
  description: string;
  /** As NUON. */
  defaultValue?: string;
  /** Whether the command offers values for it. */
  hasCompletions?: boolean;
}

export interface CommandSignature {
  /** As it is called after `use MODULE *`. */
  name: string;
  description: string;
  parameters: Parameter[];
}
