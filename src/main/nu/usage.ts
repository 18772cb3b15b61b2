import type { CommandSignature, Parameter } from '../../shared/signature';

export function parameterLabel({ kind, name, shortFlag }: Parameter): string {
  if (kind === 'positional' || kind === 'rest') return name;
  return name ? `--${name}` : `-${shortFlag}`;
}

function usageOfParameter(parameter: Parameter): string {
  const { kind, type, required } = parameter;
  const label = parameterLabel(parameter);
  if (kind === 'switch') return `[${label}]`;
  if (kind === 'rest') return `[${label}: ${type}]…`;
  if (kind === 'named') return required ? `${label} ${type}` : `[${label} ${type}]`;
  return required ? `<${label}: ${type}>` : `[${label}: ${type}]`;
}

/** For example `greet <name: string> [--times int] [--loud]`. */
export function usageOf(command: CommandSignature): string {
  return [command.name, ...command.parameters.map(usageOfParameter)].join(' ');
}
