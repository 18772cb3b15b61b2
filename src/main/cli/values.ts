import { InvalidArgumentError } from 'commander';

const MS_PER_UNIT: Record<string, number> = {
  ms: 1,
  s: 1e3,
  sec: 1e3,
  m: 6e4,
  min: 6e4,
  h: 3.6e6,
  hr: 3.6e6,
};

export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function parseDuration(text: string): number {
  const [, amount, unit] = /^(\d+(?:\.\d+)?)([a-z]*)$/.exec(text) ?? [];
  const ms = Number(amount) * (MS_PER_UNIT[unit || 's'] ?? NaN);
  if (ms > 0) return ms;
  throw new InvalidArgumentError('Write a duration such as 500ms, 30s or 5min.');
}

export function parseSize(text: string): number {
  const [, amount, prefix, binary] = /^(\d+(?:\.\d+)?) ?(?:([kmgt])(i)?b?|b)$/i.exec(text) ?? [];
  const power = prefix ? 'kmgt'.indexOf(prefix.toLowerCase()) + 1 : 0;
  const bytes = Math.round(Number(amount) * (binary ? 1024 : 1000) ** power);
  if (bytes > 0 && Number.isSafeInteger(bytes)) return bytes;
  throw new InvalidArgumentError('Write a number and a unit, such as 500MB or 2GiB.');
}
