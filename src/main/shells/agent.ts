import { Agent, cache, getAgent } from '@npmcli/agent';
import type { Options } from 'npm-registry-fetch';

class UnsharedAgent extends Agent {
  /**
   * npm keeps one inner agent for each proxy, with the options of whoever used it first. That
   * request's signal would then end every other request.
   */
  override connect(request: unknown, options: unknown): Promise<unknown> {
    cache.proxy.clear();
    return super.connect(request, options);
  }
}

/**
 * npm's shared agents leave a socket that is still connecting open after an abort. Behind a
 * firewall that drops packets, it would keep the command line from exiting for minutes.
 */
export function abortableAgent(target: URL, options: Options, signal: AbortSignal): Agent {
  const { httpsProxy, proxy, noProxy, ca, strictSSL, localAddress } = options;
  const { url } = getAgent(target.href, { proxy: httpsProxy || proxy, noProxy }).proxy;
  const rejectUnauthorized = strictSSL !== false;
  return new UnsharedAgent({
    proxy: url,
    ca,
    rejectUnauthorized,
    localAddress,
    keepAlive: false,
    signal,
  });
}
