/** What a run may reach beyond its sandbox. Only the user gives these. */
export interface Grants {
  /** Absolute paths. */
  read?: string[];
  write?: string[];
  /** Without a value, it has the one that Tidepool itself was given. */
  env?: { name: string; value?: string }[];
  /** `HOST[:PORT]`, where `*` is a wildcard. */
  net?: string[];
  /** The machine's own network, with its loopback services. */
  shareNet?: boolean;
}

/** One grant that a script asks for, or that a failed run seems to have lacked. */
export interface AccessWish {
  kind: 'read' | 'write' | 'env' | 'net';
  value: string;
}

/** A connection that a run asked the proxy for. */
export interface Contact {
  host: string;
  port: number;
  allowed: boolean;
  /** Why not, in a few words. */
  refusal?: string;
}

/** For example "It tried to reach api.example.org:443." */
export function describeWish({ kind, value }: AccessWish): string {
  if (kind === 'env') return `It looked for the variable ${value}.`;
  return `It tried to ${{ read: 'read', write: 'write to', net: 'reach' }[kind]} ${value}.`;
}

export function withWish(grants: Grants, { kind, value }: AccessWish): Grants {
  if (kind === 'env') {
    return {
      ...grants,
      env: [...(grants.env ?? []).filter(({ name }) => name !== value), { name: value }],
    };
  }
  return { ...grants, [kind]: [...new Set([...(grants[kind] ?? []), value])] };
}

function isWithin(folder: string, path: string): boolean {
  return path === folder || (path.startsWith(folder) && /[\\/]/.test(path.charAt(folder.length)));
}

/** A host counts as granted if it is named, with or without its port. Wildcards are the proxy's to judge. */
export function isGranted(grants: Grants, { kind, value }: AccessWish): boolean {
  const { read = [], write = [], env = [], net = [], shareNet = false } = grants;
  if (kind === 'env') return env.some(({ name }) => name === value);
  if (kind === 'net')
    return shareNet || net.includes(value) || net.includes(value.replace(/:\d+$/, ''));
  return [...write, ...(kind === 'read' ? read : [])].some((folder) => isWithin(folder, value));
}
