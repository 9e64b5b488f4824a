import { InputError, locate } from "./errors.ts";
import { sha256 } from "#platform";

/** Something that a model learnt from. */
export interface DataSource {
  name: string;
  /** What it was used for, such as "train", "dev", "treebank" or "text". */
  role: string;
  /** Utterances, trees or passages. */
  size: number;
  terms?: string;
}

export interface ModelCard {
  /** The kind of model, which picks the loader. */
  name: string;
  parameters: Record<string, unknown>;
  seed: number;
  trainedOn: DataSource[];
  /** The segmenter whose words the model learnt, with its version, if it needs one. */
  segmenter?: string;
  scores?: Record<string, number>;
}

export interface ModelFile {
  card: ModelCard;
  /** Read only by the model's own package. */
  payload: Uint8Array;
}

// Layout: magic (8 bytes) | version, card length, payload length (uint32 LE each) | card JSON | payload | SHA-256 of all before.
const MAGIC = "YUNLUMDL";
const FORMAT_VERSION = 1;
const HEAD_BYTES = 20;
const CHECKSUM_BYTES = 32;

export function sealModel({ card, payload }: ModelFile): Uint8Array {
  const encoder = new TextEncoder();
  const cardBytes = encoder.encode(JSON.stringify(card));
  const end = HEAD_BYTES + cardBytes.length + payload.length;
  const bytes = new Uint8Array(end + CHECKSUM_BYTES);
  const view = new DataView(bytes.buffer);
  bytes.set(encoder.encode(MAGIC));
  view.setUint32(8, FORMAT_VERSION, true);
  view.setUint32(12, cardBytes.length, true);
  view.setUint32(16, payload.length, true);
  bytes.set(cardBytes, HEAD_BYTES);
  bytes.set(payload, HEAD_BYTES + cardBytes.length);
  bytes.set(sha256(bytes.subarray(0, end)), end);
  return bytes;
}

function decode(bytes: Uint8Array, reuse: boolean): ModelFile {
  const decoder = new TextDecoder();
  if (bytes.length === 0) throw new InputError("the model file is empty");
  if (!MAGIC.startsWith(decoder.decode(bytes.subarray(0, 8)))) throw new InputError("not a yunlu model file");
  if (bytes.length < HEAD_BYTES) throw new InputError(`the model file is truncated: it has only ${bytes.length} bytes`);

  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const version = view.getUint32(8, true);
  if (version > FORMAT_VERSION) {
    throw new InputError(
      `the model file has format version ${version}, newer than this release reads (${FORMAT_VERSION}); upgrade yunlu`,
    );
  }
  const cardEnd = HEAD_BYTES + view.getUint32(12, true);
  const end = cardEnd + view.getUint32(16, true);
  const size = end + CHECKSUM_BYTES;
  if (bytes.length !== size) {
    const fault = bytes.length < size ? "truncated" : "damaged";
    throw new InputError(`the model file is ${fault}: it has ${bytes.length} bytes where ${size} are expected`);
  }
  if (sha256(bytes.subarray(0, end)).some((byte, index) => byte !== bytes[end + index])) {
    throw new InputError("the model file is damaged: its checksum does not match");
  }
  let card: ModelCard;
  try {
    card = JSON.parse(decoder.decode(bytes.subarray(HEAD_BYTES, cardEnd))) as ModelCard;
  } catch {
    throw new InputError("the model file is damaged: its card is not JSON");
  }
  // The payload starts at byte 0 of its buffer, so typed arrays of any width can view it.
  if (reuse && bytes.byteOffset === 0)
    return { card, payload: new Uint8Array(bytes.copyWithin(0, cardEnd, end).buffer, 0, end - cardEnd) };
  return { card, payload: new Uint8Array(bytes.subarray(cardEnd, end)) };
}

/**
 * `decodeModel` for the files that ship: it checks the checksum, but takes the card's shape on trust, because loading
 * the schema library takes longer than all the rest of a start. With `reuse`, it may overwrite `bytes` to save a copy.
 */
export function openModel(bytes: Uint8Array, file?: string, reuse = false): ModelFile {
  return locate({ file }, () => decode(bytes, reuse));
}
