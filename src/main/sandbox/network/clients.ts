import { setMaxListeners } from 'node:events';
import type { Duplex } from 'node:stream';

/** The proxy's clients. Each has a signal that ends every connection that was made for it. */
export class Clients {
  private readonly open = new Map<Duplex, AbortController>();
  private readonly tunnels = new WeakMap<Duplex, Duplex>();

  constructor(private readonly limit: number) {}

  admit(client: Duplex): void {
    client.on('error', () => client.destroy());
    if (this.open.size >= this.limit) return void client.destroy();
    const controller = new AbortController();
    setMaxListeners(0, controller.signal);
    this.open.set(client, controller);
    client.on('close', () => {
      const server = this.tunnels.get(client);
      // After an orderly end, the client's last bytes may still be on their way.
      if (server?.writableEnded && server.readableEnded && !server.destroyed)
        server.on('close', () => this.drop(client));
      else this.drop(client);
    });
  }

  pair(client: Duplex, server: Duplex): void {
    this.tunnels.set(client, server);
  }

  signalOf(client: Duplex): AbortSignal {
    return this.open.get(client)?.signal ?? AbortSignal.abort();
  }

  dropAll(): void {
    for (const client of this.open.keys()) this.drop(client);
  }

  private drop(client: Duplex): void {
    client.destroy();
    this.open.get(client)?.abort();
    this.open.delete(client);
  }
}
