import { type Progress, progressTo } from "@yunlu/core";
import type { Clip, Download } from "@yunlu/kokoro";
import type { Io } from "../io.ts";

const megabytes = (bytes: number): number => Math.round(bytes / 1e6);

export function downloadProgress({ stderr }: Io): (download: Download) => void {
  let progress: Progress | undefined;
  return ({ loaded, total }) => {
    if (!progress)
      stderr.write(`Downloading Kokoro's weights (${megabytes(total)} MB). They are kept for next time.\n`);
    progress ??= progressTo(stderr);
    progress("megabytes downloaded", megabytes(loaded), megabytes(total));
  };
}

/** Shows the share of the text that has been spoken, or for a pipe, on a terminal, the length of the audio. */
export class SpeechProgress {
  readonly #stderr: Io["stderr"];
  readonly #total: number | undefined;
  readonly #show: Progress;
  /** Characters in the earlier texts, and in this one. */
  #before = 0;
  #done = 0;
  #seconds = 0;

  constructor(total: number | undefined, { stderr }: Io) {
    [this.#stderr, this.#total, this.#show] = [stderr, total, progressTo(stderr)];
  }

  add({ end, audio, sampleRate }: Clip): void {
    this.#done = end;
    this.#seconds += audio.length / sampleRate;
    if (this.#total !== undefined) this.#show("characters spoken", this.#before + end, this.#total);
    else if (this.#stderr.isTTY) this.#stderr.write(`\rseconds of speech: ${Math.round(this.#seconds)}\u001b[K`);
  }

  endText(): void {
    [this.#before, this.#done] = [this.#before + this.#done, 0];
  }

  end(): void {
    if (this.#total !== undefined) this.#show("characters spoken", this.#total, this.#total);
    else if (this.#stderr.isTTY && this.#seconds > 0) this.#stderr.write("\n");
  }
}
