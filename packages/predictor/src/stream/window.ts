import { sourceEnd, sourceStart, textOffset, withoutTags } from "@yunlu/text";
import { normalize, textsOf } from "../pipeline.ts";
import type { Place } from "../results/places.ts";
import { tagsOf } from "../stages/rewrite.ts";
import type { Document, Draft, Pipeline, SpokenOffset, Texts } from "../stages/types.ts";

/**
 * The start of a stream's backlog, normalised. More digits may yet change how a number is read, so the backlog keeps the
 * document's content as written. Only this class relates that to the spoken text.
 */
export class Window {
  readonly texts: Texts;
  /** Where the context ends and the next chunk starts. */
  readonly from: Place;
  readonly #document: Document;
  readonly #draft: Draft;

  constructor(document: Document, contextLength: number, pipeline: Pipeline) {
    this.#document = document;
    this.#draft = normalize(document, pipeline, contextLength);
    this.texts = textsOf(this.#draft, document, pipeline);
    this.from = { spoken: textOffset(this.#draft, contextLength), user: contextLength };
  }

  /** How much of the content says what precedes an offset; by default, all of it. */
  contentLength(offset: SpokenOffset = Infinity): number {
    return offset >= this.#draft.text.length ? this.#draft.sourceLength : sourceStart(this.#draft, offset);
  }

  /** The content as written around an offset: one character before it, and `length` from it on. */
  writtenAround(offset: SpokenOffset, length: number): [before: string, after: string] {
    const { text } = this.#document.content;
    const at = sourceStart(this.#draft, offset);
    return [text[at - 1] ?? "", text.slice(at, at + length)];
  }

  /** The content as written before an offset, without its tags. */
  writtenBefore(offset: SpokenOffset): string {
    const { content } = this.#document;
    const untagged = withoutTags(content.text, tagsOf(content));
    return untagged.text.slice(0, textOffset(untagged, this.contentLength(offset)));
  }

  /** The end of the spelled-out number that holds an offset, or else the offset itself. */
  pastNumber(offset: SpokenOffset): SpokenOffset {
    return textOffset(this.#draft, sourceEnd(this.#draft, offset));
  }
}
