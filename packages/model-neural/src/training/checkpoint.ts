import { InputError } from "@yunlu/core";
import { builtin } from "./node.ts";

/** Where a course stood after one of its rounds. */
export interface Position {
  round: number;
  step: number;
}

export interface Checkpoint {
  /** Fills `state` and returns the position, if the same course has left a checkpoint. */
  restore(state: Float32Array): Promise<Position | undefined>;
  save(position: Position, state: Float32Array): Promise<void>;
}

const HEAD_BYTES = 8;

/** A folder of checkpoints, each named after a hash of everything that decides its course's result. */
export class Checkpoints {
  readonly #folder: string;
  readonly #files: string[] = [];

  constructor(folder: string) {
    this.#folder = folder;
  }

  async open(identity: Iterable<string | Uint16Array | Int16Array | Float32Array>): Promise<Checkpoint> {
    const [files, { createHash }] = await Promise.all([builtin("fs/promises"), builtin("crypto")]);
    const hash = createHash("sha256");
    for (const part of identity) hash.update(part);
    const path = `${this.#folder}/${hash.digest("hex").slice(0, 24)}.checkpoint`;
    const refuse = (error: Error): never => {
      throw new InputError(`cannot keep checkpoints here: ${error.message}`, { file: this.#folder });
    };
    await files.mkdir(this.#folder, { recursive: true }).catch(refuse);
    this.#files.push(path);
    const bytesOf = ({ buffer, byteOffset, byteLength }: Float32Array | Uint32Array): Uint8Array =>
      new Uint8Array(buffer, byteOffset, byteLength);
    return {
      async restore(state) {
        const bytes = await files.readFile(path).catch(() => undefined);
        // One that is missing or cut short only costs time.
        if (bytes?.length !== HEAD_BYTES + state.byteLength) return undefined;
        bytesOf(state).set(bytes.subarray(HEAD_BYTES));
        const [round, step] = new Uint32Array(Uint8Array.from(bytes.subarray(0, HEAD_BYTES)).buffer);
        return { round: round!, step: step! };
      },
      async save({ round, step }, state) {
        await files.writeFile(`${path}.part`, [bytesOf(Uint32Array.of(round, step)), bytesOf(state)]).catch(refuse);
        await files.rename(`${path}.part`, path);
      },
    };
  }

  /** Removes the checkpoints that were opened, and nothing else. */
  async clear(): Promise<void> {
    const files = await builtin("fs/promises");
    for (const path of this.#files.splice(0)) await files.rm(path, { force: true });
  }
}
