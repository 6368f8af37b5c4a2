/** Linux sorts bytes as Latin-1 does. */

export const isCapital = (byte: number): boolean =>
  (byte >= 0x41 && byte <= 0x5a) || (byte >= 0xc0 && byte <= 0xde && byte !== 0xd7);

export const isSmall = (byte: number): boolean => (byte >= 0x61 && byte <= 0x7a) || (byte >= 0xdf && byte !== 0xf7);

export const isWordByte = (byte: number): boolean =>
  isCapital(byte) || isSmall(byte) || (byte >= 0x30 && byte <= 0x39) || byte === 0x5f;
