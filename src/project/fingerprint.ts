/** Two independent 32-bit hashes and the length. It tells things apart; it guards nothing. */
export function fingerprint(bytes: Uint8Array): string {
  let a = 0x811c9dc5;
  let b = 0x9e3779b9;
  for (const byte of bytes) {
    a = Math.imul(a ^ byte, 0x01000193);
    b = Math.imul(b + byte, 0x85ebca6b) ^ (b >>> 13);
  }
  return [a >>> 0, b >>> 0, bytes.length].map((n) => n.toString(36)).join('-');
}
