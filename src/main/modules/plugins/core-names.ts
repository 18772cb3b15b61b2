/** The plugins in Nushell's own releases. An older release lacks some. */
export const CORE_PLUGINS = [
  'custom_values',
  'example',
  'formats',
  'gstat',
  'inc',
  'polars',
  'query',
  'stress_internals',
].map((name) => `nu_plugin_${name}`);
