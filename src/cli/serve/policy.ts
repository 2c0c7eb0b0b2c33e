/**
 * The app may load nothing from, and send nothing to, another origin. Plotly and the dialogs write
 * style elements, so styles may be inline; scripts may not. The JPEG decoder is WebAssembly.
 */
export const CONTENT_SECURITY_POLICY = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "img-src 'self' blob: data:",
  "style-src 'self' 'unsafe-inline'",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');
