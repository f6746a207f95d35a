import directives from './contentPolicy.json';

/**
 * The build writes the same Content-Security-Policy into the page, so that it holds on any static host. As a header it
 * also binds the workers. It allows WebAssembly, for the decoders and the text recogniser, but no eval of JavaScript;
 * and pictures that are made in the page, for thumbnails and previews.
 */
export const SECURITY_HEADERS = {
  // Only a header can forbid framing.
  'Content-Security-Policy': `${directives.join('; ')}; frame-ancestors 'none'`,
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
};
