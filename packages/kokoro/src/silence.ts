import { SAMPLE_RATE } from "./wav.ts";

const samplesIn = (milliseconds: number): number => Math.round((milliseconds * SAMPLE_RATE) / 1000);

/** -50 dB of full scale: over the model's noise, and under the start of an f or an s. */
const AUDIBLE = 0.003;
/** Kept on each side of the speech, and faded, so that a cut makes no click. */
const MARGIN = samplesIn(20);

/** Replaces the 1.2 s of silence that the model leaves around its speech by `pause` milliseconds after it. */
export function withPause(audio: Float32Array, pause: number): Float32Array {
  const isAudible = (sample: number): boolean => Math.abs(sample) >= AUDIBLE;
  const [first, last] = [audio.findIndex(isAudible), audio.findLastIndex(isAudible)];
  if (first < 0) return new Float32Array(samplesIn(pause));
  const [start, end] = [Math.max(0, first - MARGIN), Math.min(audio.length, last + 1 + MARGIN)];
  const clip = new Float32Array(end - start + samplesIn(pause));
  clip.set(audio.subarray(start, end));
  for (let at = start; at < first; at++) clip[at - start]! *= (at - start) / (first - start);
  for (let at = last + 1; at < end; at++) clip[at - start]! *= (end - 1 - at) / (end - 1 - last);
  return clip;
}
