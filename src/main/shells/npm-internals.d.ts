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

declare module '@npmcli/agent' {
  import type { Agent as HttpAgent } from 'node:http';

  export class Agent extends HttpAgent {
    constructor(options: Record<string, unknown>);
    readonly proxy: { url?: URL };
    connect(request: unknown, options: unknown): Promise<unknown>;
  }
  export const cache: { proxy: { clear(): void } };
  export function getAgent(url: string, options: { proxy?: unknown; noProxy?: unknown }): Agent;
}
