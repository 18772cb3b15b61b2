// Apart from the contract, so that the preload script does not have to load zod.
export const CALL_CHANNEL = 'tidepool:call';
export const REPLY_CHANNEL = 'tidepool:reply';
export const eventChannel = (name: string): string => `tidepool:event:${name}`;
