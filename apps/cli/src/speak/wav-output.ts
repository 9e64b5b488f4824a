import { once } from "node:events";
import { accessSync, closeSync, constants, openSync, statSync, writeFileSync, writeSync } from "node:fs";
import { dirname } from "node:path";
import { InputError } from "@yunlu/core";
import { pcm16, wavHeader } from "@yunlu/kokoro/wav";
import { type Io, STDIN } from "../io.ts";

export interface WavOutput {
  readonly isEmpty: boolean;
  write(audio: Float32Array): Promise<void>;
  close(): void;
}

const FILE_FAULTS: Record<string, string> = {
  ENOENT: "its folder does not exist",
  ENOTDIR: "its folder does not exist",
  EACCES: "permission denied",
  ENOSPC: "the disk is full",
};

function writing<T>(file: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw code ? new InputError(`cannot write: ${FILE_FAULTS[code] ?? message}`, { file }) : error;
  }
}

/** A stream's length is not known in advance, and its header says so. */
function toStream(stream: Io["stdout"]): WavOutput {
  let isEmpty = true;
  return {
    get isEmpty() {
      return isEmpty;
    },
    async write(audio) {
      if (isEmpty) stream.write(wavHeader(Infinity));
      isEmpty = false;
      if (!stream.write(pcm16(audio))) await once(stream, "drain");
    },
    close() {},
  };
}

/**
 * The header is brought up to date after each clip, so the file is valid whenever and however the program ends.
 * An older file is replaced only when the first clip is ready.
 */
function toFile(path: string, canSeek: boolean): WavOutput {
  let descriptor: number | undefined;
  let dataBytes = 0;
  return {
    get isEmpty() {
      return descriptor === undefined;
    },
    write: async (audio) =>
      writing(path, () => {
        const samples = pcm16(audio);
        if (descriptor === undefined)
          writeFileSync((descriptor = openSync(path, "w")), wavHeader(canSeek ? 0 : Infinity));
        writeFileSync(descriptor, samples);
        const header = wavHeader((dataBytes += samples.length));
        if (canSeek) writeSync(descriptor, header, 0, header.length, 0);
      }),
    close: () => void (descriptor !== undefined && closeSync(descriptor)),
  };
}

export function outputFault(path: string | undefined, io: Io): string | undefined {
  if (path === undefined || path === "-")
    return io.stdout.isTTY ? "audio cannot go to a terminal; give -o FILE.wav, or pipe it to a player" : undefined;
  const other = /\.(mp3|m4a|aac|ogg|opus|flac)$/i.exec(path)?.[1];
  return other && `the audio is WAV; for ${other}, use -o - and pipe it to a converter such as ffmpeg`;
}

/** Checks now that the path can be written, and is none of the inputs. */
export function openWav(path: string | undefined, inputs: readonly string[], io: Io): WavOutput {
  if (path === undefined || path === "-") return toStream(io.stdout);
  const old = writing(path, () => statSync(path, { throwIfNoEntry: false }));
  if (old?.isDirectory()) throw new InputError("cannot write: it is a folder", { file: path });
  const read = inputs.filter((input) => input !== STDIN).map((input) => statSync(input));
  if (old && read.some(({ dev, ino }) => dev === old.dev && ino === old.ino))
    throw new InputError("the audio would overwrite this input", { file: path });
  writing(path, () => accessSync(old ? path : dirname(path), constants.W_OK));
  return toFile(path, old?.isFile() ?? true);
}
