/** 50 bits of `text`, as ten base-36 digits. Names in stored pages depend on it. */
export function hash(text: string): string {
  let low = 0x3c6ef372;
  let high = 0x510e527f;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    low = Math.imul(low ^ code, 0x2c1b3c6d);
    low ^= low >>> 15;
    high = Math.imul(high + code, 0x297a2d39);
    high ^= high >>> 13;
  }
  return digits(low ^ (high << 7)) + digits(high ^ (low << 11));
}

const digits = (lane: number): string => (Math.imul(lane, 0x45d9f3b5) >>> 7).toString(36).padStart(5, '0');
