/**
 * The Content-Security-Policy. The build writes it into the page, so that it holds on any static host, and the server
 * sends it with every file, which also binds the workers.
 */
export const CONTENT_POLICY = [
  "default-src 'none'",
  // The decoders and the text recogniser are WebAssembly. This does not allow eval of JavaScript.
  "script-src 'self' 'wasm-unsafe-eval'",
  "worker-src 'self'",
  "connect-src 'self'",
  "style-src 'self'",
  "font-src 'self'",
  // Thumbnails and previews are made in the page.
  "img-src 'self' blob: data:",
  "manifest-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

export const SECURITY_HEADERS = {
  // Only a header can forbid framing.
  'Content-Security-Policy': `${CONTENT_POLICY}; frame-ancestors 'none'`,
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
};
