export function pngSize(bytes: Buffer | undefined) {
  return bytes?.toString('latin1', 1, 4) === 'PNG' ? [bytes.readUInt32BE(16), bytes.readUInt32BE(20)] : undefined;
}
