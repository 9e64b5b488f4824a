export const SAMPLE_RATE = 24_000;

const HEADER_BYTES = 44;
const SAMPLE_BYTES = 2;
/** Players take the largest size for "until the stream ends". */
const UNKNOWN_SIZE = 0xffff_ffff;

/** The header of 16-bit mono WAV with this many bytes of samples; Infinity for a stream. */
export function wavHeader(dataBytes: number): Uint8Array {
  const header = new TextEncoder().encode("RIFF....WAVEfmt ....................data....");
  const view = new DataView(header.buffer);
  view.setUint32(4, Math.min(HEADER_BYTES - 8 + dataBytes, UNKNOWN_SIZE), true);
  view.setUint32(16, 16, true); // The size of the format chunk
  view.setUint16(20, 1, true); // PCM
  view.setUint16(22, 1, true); // Channels
  view.setUint32(24, SAMPLE_RATE, true);
  view.setUint32(28, SAMPLE_RATE * SAMPLE_BYTES, true);
  view.setUint16(32, SAMPLE_BYTES, true);
  view.setUint16(34, 8 * SAMPLE_BYTES, true);
  view.setUint32(40, Math.min(dataBytes, UNKNOWN_SIZE), true);
  return header;
}

/** Samples from -1 to 1 as 16-bit little-endian PCM. */
export function pcm16(audio: Float32Array): Uint8Array {
  const view = new DataView(new ArrayBuffer(audio.length * SAMPLE_BYTES));
  audio.forEach((sample, at) =>
    view.setInt16(at * SAMPLE_BYTES, Math.round(Math.max(-1, Math.min(1, sample)) * 0x7fff), true),
  );
  return new Uint8Array(view.buffer);
}

/** Joins clips into the bytes of one 16-bit mono WAV file. */
export function encodeWav(clips: readonly { audio: Float32Array }[]): Uint8Array<ArrayBuffer> {
  const dataBytes = clips.reduce((sum, { audio }) => sum + audio.length * SAMPLE_BYTES, 0);
  const wav = new Uint8Array(HEADER_BYTES + dataBytes);
  wav.set(wavHeader(dataBytes));
  let at = HEADER_BYTES;
  for (const { audio } of clips) {
    wav.set(pcm16(audio), at);
    at += audio.length * SAMPLE_BYTES;
  }
  return wav;
}
