const RATE = 24_000;

/** Like the model, it leaves 0.4 s of silence before its sound and 0.8 s after. Each symbol lasts 10 ms. */
export function fakeKokoro({ onCall } = {}) {
  const calls = [];
  return {
    calls,
    tokenizer: (phonemes) => ({ input_ids: phonemes }),
    async generate_from_ids(phonemes, options) {
      calls.push({ phonemes, ...options });
      await onCall?.();
      const audio = new Float32Array(1.2 * RATE + (phonemes.length * RATE) / 100).fill(0.0001);
      return { audio: audio.fill(0.5, 0.4 * RATE, -0.8 * RATE) };
    },
  };
}

export async function all(clips) {
  const found = [];
  for await (const clip of clips) found.push(clip);
  return found;
}

/** The milliseconds before a clip's first sound and after its last. */
export function silences({ audio }) {
  const isSound = (sample) => Math.abs(sample) > 0.01;
  return [audio.findIndex(isSound), audio.length - 1 - audio.findLastIndex(isSound)].map((n) => (1000 * n) / RATE);
}
