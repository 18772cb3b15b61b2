import { useEffect, useEffectEvent } from 'react';
import { create } from 'zustand';
import type { CommandHandler } from '../commands/registry';

interface Offer {
  command: CommandHandler;
  run: () => unknown;
}

/** A feature that has such commands lists this among its `stores`. */
export const useOffers = create<{ offers: Offer[] }>(() => ({ offers: [] }));

/** A command that needs a view's own state, and so is enabled only while a view offers it. */
export function viewCommand(): CommandHandler {
  const latest = (): Offer | undefined =>
    useOffers.getState().offers.findLast((offer) => offer.command === command);
  const command = { enabled: () => latest() !== undefined, run: () => latest()?.run() };
  return command;
}

export function useOffer(command: CommandHandler, action: () => unknown, isOffered = true): void {
  const run = useEffectEvent(action);
  useEffect(() => {
    if (!isOffered) return;
    const offer = { command, run: () => run() };
    useOffers.setState(({ offers }) => ({ offers: [...offers, offer] }));
    return () =>
      useOffers.setState(({ offers }) => ({ offers: offers.filter((each) => each !== offer) }));
  }, [command, isOffered]);
}
