import type { Break } from "@yunlu/core";
import { type Clip, loadSpeaker, type Speaker, VOICES } from "@yunlu/kokoro";
import { loadSegmenter } from "@yunlu/lexical";
import { loadPredictor, type TextPredictor } from "@yunlu/predictor/open";
import type { KokoroTTS } from "kokoro-js";
import { runMisaki } from "./python.ts";

type Audio = Pick<Clip, "audio">[];

/** A front end: the clips of each sentence. */
type System = (texts: readonly string[], tts: KokoroTTS) => AsyncGenerator<Audio>;

const ENGLISH = /[A-Za-z]+(?: [A-Za-z]+)*/g;

async function clipsOf(speaker: Speaker, text: string): Promise<Clip[]> {
  const clips: Clip[] = [];
  for await (const clip of speaker.speak(text)) clips.push(clip);
  return clips;
}

/** As Kokoro's Python pipeline does it: a sentence is one input. */
async function* misaki(texts: readonly string[], tts: KokoroTTS): AsyncGenerator<Audio> {
  for (const { phonemes } of runMisaki(texts))
    yield [await tts.generate_from_ids(tts.tokenizer(phonemes).input_ids, { voice: VOICES[0] as never })];
}

/** misaki takes no English phonemizer for v1.0, but passes IPA on. So it can be given the English that yunlu speaks. */
async function* misakiWithEnglish(texts: readonly string[], tts: KokoroTTS): AsyncGenerator<Audio> {
  const silent = Object.assign(Object.create(tts), { generate_from_ids: async () => ({ audio: new Float32Array() }) });
  const speaker = await loadSpeaker({ tts: silent });
  const ipa = new Map<string, string>();
  for (const phrase of texts.flatMap((text) => text.match(ENGLISH) ?? [])) {
    const clips = await clipsOf(speaker, phrase);
    ipa.set(phrase, clips.map(({ phonemes }) => phonemes.replace(/\.$/, "")).join(" "));
  }
  const padded = new RegExp(` ?(${ENGLISH.source}) ?`, "g");
  yield* misaki(
    texts.map((text) => text.replace(padded, (_, phrase: string) => ` ${ipa.get(phrase)} `)),
    tts,
  );
}

/** The same predictor with jieba's words in place of its prosodic words. Readings and pauses stay as they are. */
async function withJiebaWords(predictor: TextPredictor): Promise<TextPredictor> {
  const segmenter = await loadSegmenter();
  return {
    ...predictor,
    async *stream(source, options) {
      for await (const chunk of predictor.stream(source, options)) {
        const spoken = chunk.spoken!;
        const kept = spoken.breaks.filter(({ level }) => level > 1);
        const ends = new Set(spoken.syllables!.map(({ end }) => end));
        for (const { offset } of kept) ends.delete(offset);
        const words = segmenter
          .segment(spoken.text)
          .map(({ start, text }): Break => ({ offset: start + text.length, level: 1 }));
        const breaks = [...kept, ...words.filter(({ offset }) => ends.has(offset))].sort((a, b) => a.offset - b.offset);
        yield { ...chunk, spoken: { ...spoken, breaks } };
      }
    },
  };
}

const yunlu = (adapt: (predictor: TextPredictor) => Promise<TextPredictor>): System =>
  async function* (texts, tts) {
    const speaker = await loadSpeaker({ tts, predictor: await adapt(await loadPredictor()) });
    for (const text of texts) yield await clipsOf(speaker, text);
  };

export const SYSTEMS: Record<string, System> = {
  misaki,
  "misaki-english": misakiWithEnglish,
  yunlu: yunlu(async (predictor) => predictor),
  "yunlu-jieba": yunlu(withJiebaWords),
};
