declare module '@npmcli/config/lib/definitions/index.js' {
  import type Config from '@npmcli/config';

  const npmDefinitions: {
    definitions: Config.DefinitionsObject;
    defaults: { registry: string };
    shorthands: Config.ShortFlags;
    flatten: (settings: Record<string, unknown>, flat: Record<string, unknown>) => void;
  };
  export default npmDefinitions;
}
