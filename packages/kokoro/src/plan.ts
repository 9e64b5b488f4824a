import { InputError } from "@yunlu/core";
import { fitUnits, joinUnits, kokoroUnits, type Unit } from "@yunlu/output/kokoro";
import type { Marked } from "@yunlu/predictor";
import { type EnglishPhonemizer, lookUpEnglish } from "./english.ts";

/** A chunk or a prediction, made with the option `pinyin`. `start` is its offset in the whole text. */
export type Piece = Marked & { start?: number };

/** What one clip says. */
export interface Utterance {
  /** The user's text from `start` to `end`, which are UTF-16 offsets in the whole text. */
  text: string;
  start: number;
  end: number;
  /** What the model is given. Empty in a clip of silence alone. */
  phonemes: string;
  /** The milliseconds of silence at the end of the clip. */
  pause: number;
}

/**
 * A clip ends with its sentence, or at the first pause after this many syllables. The first clip is short so that
 * speech starts soon, and each may be twice the last, so that it can be ready by the time the last has played.
 */
const SYLLABLES = { first: 3, most: 48 };
/** In milliseconds, by the level of a break at which the voice pauses. */
const PAUSES = [0, 150, 150, 300, 500];
const LONGEST_PAUSE = 20_000;
/** Without a final mark the model ends a clip abruptly. */
const FINAL_MARK = /[,.;:!?…—][”)]*$/;

/** A unit, and the offset in the whole text at which a clip that ends with it ends. */
type PlacedUnit = Unit & { end: number };

function placeUnits(units: readonly Unit[], { text, syllables = [] }: Piece, start: number): PlacedUnit[] {
  return units.map((unit, at) => {
    const next = units[at + 1];
    let end = (next && syllables[next.syllable]?.start) ?? text.length;
    while (next && /[\p{Ps}\p{Pi}]/u.test(text[end - 1] ?? "")) end--;
    return { ...unit, end: start + end };
  });
}

/** Gathers units into clips. */
class Planner {
  /** The units that are in no clip yet. */
  #units: PlacedUnit[] = [];
  /** The user's text from the end of the last clip, and its offset. */
  #text = "";
  #start = 0;
  #wanted = SYLLABLES.first;

  *add(
    text: string,
    start: number,
    units: readonly PlacedUnit[],
    statedBefore: number | undefined,
  ): Generator<Utterance> {
    if (statedBefore) {
      yield* this.flush();
      yield { text: "", start, end: start, phonemes: "", pause: Math.min(statedBefore, LONGEST_PAUSE) };
    }
    // Text between clips that says nothing, such as a block of code, is in no clip's span.
    if (this.#units.length === 0) [this.#text, this.#start] = ["", start];
    this.#text += text;
    for (const unit of units) {
      this.#units.push(unit);
      const isDue = unit.level === 4 || unit.stated !== undefined || this.#units.length >= this.#wanted;
      if (unit.pauses && isDue) yield* this.flush();
    }
    // A stream without any pause must not pile up.
    for (const run of fitUnits(this.#units, 1).slice(0, -1)) yield this.#take(run.length);
  }

  *flush(): Generator<Utterance> {
    for (const run of fitUnits(this.#units, 1)) yield this.#take(run.length);
  }

  #take(count: number): Utterance {
    const units = this.#units.splice(0, count);
    const last = units.at(-1)!;
    const [start, end] = [this.#start, Math.max(this.#start, last.end)];
    const text = this.#text.slice(0, end - start);
    [this.#text, this.#start] = [this.#text.slice(end - start), end];
    this.#wanted = Math.min(SYLLABLES.most, 2 * Math.max(this.#wanted, count));
    const phonemes = joinUnits(units) + (last.level === 4 && !FINAL_MARK.test(last.phonemes) ? "." : "");
    const pause = Math.min(last.stated ?? (last.pauses ? PAUSES[last.level]! : 0), LONGEST_PAUSE);
    return { text, start, end, phonemes, pause };
  }
}

/** Turns the pieces of one text into what each clip says, as soon as that is known. */
export async function* planUtterances(
  pieces: AsyncIterable<Piece> | Iterable<Piece>,
  english: EnglishPhonemizer,
  onWarning: ((message: string) => void) | undefined,
): AsyncGenerator<Utterance> {
  const planner = new Planner();
  let end = 0;
  for await (const piece of pieces) {
    const { text, spoken, start = end } = piece;
    if (!spoken) throw new InputError("Kokoro needs a prediction made with the option pinyin");
    const found = await lookUpEnglish(spoken, english);
    const { units, statedBefore } = kokoroUnits(spoken, "ipa", { english: (phrase) => found.get(phrase), onWarning });
    yield* planner.add(text, start, placeUnits(units, piece, start), statedBefore);
    end = start + text.length;
  }
  yield* planner.flush();
}
