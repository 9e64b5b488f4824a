// The entry point for LiveKit Agents, whose own sentence tokenizer does not split at 。！？. It refers to no weights.
import { tokenize } from "@livekit/agents";
import { createFormatter, type FormatOptions, type Marked } from "@yunlu/output";
import { splitSentences } from "./chunks/sentences.ts";
import type { TextPredictor } from "./load.ts";
import type { StreamOptions } from "./types.ts";

/** The options of `predictor.stream`, and those of the format `speech`. */
export interface TokenizerOptions extends StreamOptions, FormatOptions {}

/** Returns a function that gives the tokens of each piece of one text: the engine's requests, or else plain speech. */
function tokenWriter(options: TokenizerOptions): (piece: Marked) => string[] {
  let format: ReturnType<typeof createFormatter> | undefined;
  return (piece) => {
    format ??= createFormatter("speech", { ...options, engine: piece.engine });
    const written = format(piece);
    if (piece.engine !== undefined) return written.split("\n").filter(Boolean);
    // Some voices fail on punctuation alone.
    return /[\p{L}\p{N}]/u.test(written) ? [written.replace(/\s+/g, " ").trim()] : [];
  };
}

class SentenceStream extends tokenize.SentenceStream {
  readonly #tokens: AsyncGenerator<tokenize.TokenData, void>;
  #isCancelled = false;

  constructor(predictor: TextPredictor, options: TokenizerOptions) {
    super();
    this.#tokens = this.#read(predictor, options);
  }

  override next(): Promise<IteratorResult<tokenize.TokenData>> {
    return this.#tokens.next();
  }

  /** LiveKit's StreamAdapter closes a stream straight after ending its input, and still expects the last tokens. */
  override close(): void {
    this.#isCancelled ||= !this.input.closed;
    super.close();
  }

  /** Each flush ends a segment, which is read as a text of its own. */
  async *#read(predictor: TextPredictor, options: TokenizerOptions): AsyncGenerator<tokenize.TokenData, void> {
    const { input } = this;
    let hasEnded = false;
    async function* segment(): AsyncGenerator<string> {
      let next;
      while (!(next = await input.next()).done && typeof next.value === "string") yield next.value;
      hasEnded = next.done === true;
    }
    do {
      const [segmentId, write] = [crypto.randomUUID(), tokenWriter(options)];
      for await (const chunk of predictor.stream(segment(), options)) {
        for (const token of write(chunk)) {
          if (this.#isCancelled) return;
          yield { segmentId, token };
        }
      }
    } while (!hasEnded);
  }
}

/** Splits a chatbot's Chinese into sentences that are ready to speak. Give it to `new tts.StreamAdapter(voice, tokenizer)`. */
export class SentenceTokenizer extends tokenize.SentenceTokenizer {
  readonly #predictor: TextPredictor;
  readonly #options: TokenizerOptions;

  /** `predictor` comes from `loadPredictor` of `yunlu` or `yunlu/open`. Its options hold here too. */
  constructor(predictor: TextPredictor, options: TokenizerOptions = {}) {
    super();
    if (typeof predictor?.stream !== "function")
      throw new TypeError("the tokenizer needs a predictor: new SentenceTokenizer(await loadPredictor())");
    [this.#predictor, this.#options] = [predictor, options];
  }

  override tokenize(text: string): string[] {
    return splitSentences(this.#predictor.mark(text, this.#options)).flatMap(tokenWriter(this.#options));
  }

  override stream(): tokenize.SentenceStream {
    return new SentenceStream(this.#predictor, this.#options);
  }
}
