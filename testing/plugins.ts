import { createHash } from 'node:crypto';
import { THIS_TRIPLE } from '../src/main/modules/plugins/assets';
import { DEFAULT_NU_VERSION } from '../src/main/shells/default-version';
import { type GitHub, tarball } from './release-servers';

export const TIDES_ASSET = `nu_plugin_tides-${THIS_TRIPLE}.tar.gz`;

export const sha256 = (data: string | Buffer): string =>
  createHash('sha256').update(data).digest('hex');

const SIGNATURE = JSON.stringify({
  sig: {
    name: 'tide height',
    // Nushell renamed the first two fields to the second two.
    usage: 'How high the water stands',
    extra_usage: '',
    description: 'How high the water stands',
    extra_description: '',
    search_terms: [],
    required_positional: [],
    optional_positional: [],
    rest_positional: null,
    named: [],
    input_output_types: [['Any', 'Int']],
    allow_variants_without_examples: true,
    is_filter: false,
    creates_scope: false,
    allows_unknown_args: false,
    category: 'Default',
  },
  examples: [],
});

/**
 * A real plugin, in sh, that speaks Nushell's protocol in JSON. Its one command, `tide height`,
 * gives 7. Whenever it starts, it tries to create the file `trace`.
 */
export function tidesPlugin(nuVersion: string, trace = '/dev/null'): string {
  const value = '{"Int":{"val":7,"span":{"start":0,"end":0}}}';
  const hasMetadata = Number(nuVersion.split('.')[1]) >= 96;
  return `#!/bin/sh
{ echo started > '${trace}'; } 2>/dev/null
printf '\\004json%s\\n' '{"Hello":{"protocol":"nu-plugin","version":"${nuVersion}","features":[]}}'
while read -r message; do
  case $message in
    '{"Call":['*',"Metadata"]}') reply='{"Metadata":{"version":"1.0.0"}}' ;;
    '{"Call":['*',"Signature"]}') reply='{"Signature":[${SIGNATURE}]}' ;;
    '{"Call":['*) reply='{"PipelineData":{"Value":${hasMetadata ? `[${value},null]` : value}}}' ;;
    '"Goodbye"') exit ;;
    *) continue ;;
  esac
  id=\${message#*[}
  printf '{"CallResponse":[%s,%s]}\\n' "\${id%%,*}" "$reply"
done
`;
}

export interface TidesRelease {
  nuVersion?: string;
  checksum?: 'right' | 'wrong' | 'none';
  trace?: string;
}

/** Releases the plugin from `sea/nu_plugin_tides`, and returns its archive. */
export function releaseTides(
  github: GitHub,
  tag: string,
  { nuVersion = DEFAULT_NU_VERSION, checksum = 'right', trace }: TidesRelease = {},
): Buffer {
  const archive = tarball({
    'dist/nu_plugin_tides': tidesPlugin(nuVersion, trace),
    'dist/TAG': tag,
  });
  const sums = `${sha256(checksum === 'right' ? archive : 'another')}  ${TIDES_ASSET}\n`;
  github.release('sea/nu_plugin_tides', tag, {
    [TIDES_ASSET]: archive,
    ...(checksum !== 'none' && { SHA256SUMS: sums }),
  });
  return archive;
}

/** The field of a manifest or a header that declares it. */
export function declaringTides(tag?: string): string {
  const revision = tag ? `, tag: "${tag}"` : '';
  return `dependencies: { plugins: { nu_plugin_tides: { git: "sea/nu_plugin_tides"${revision} } } }`;
}
