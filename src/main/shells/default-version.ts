/** Comes with Tidepool, as the optional dependency of the same version in package.json. */
export const DEFAULT_NU_VERSION = '0.115.1';
