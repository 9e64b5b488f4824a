import { InputError, type ModelFile, openModel } from "@yunlu/core";

/** A model file: "neural" or "open" for one that ships, its bytes, its URL, its path (in a browser, a relative URL), or the file already decoded. */
export type ModelSource = Uint8Array | ArrayBuffer | URL | string | ModelFile;

/** The models that an entry point ships, by name; the first is its default. */
export type ShippedModels = Readonly<Record<string, () => URL>>;

const FILE_FAULTS: Record<string, string> = {
  ENOENT: "no such file",
  EISDIR: "it is a folder",
  EACCES: "permission denied",
};

async function readFile(path: string | URL): Promise<Uint8Array> {
  // A specifier that bundlers cannot see keeps Node's module out of browser builds.
  const specifier = ["node", "fs/promises"].join(":");
  const fs: typeof import("node:fs/promises") = await import(/* @vite-ignore */ /* webpackIgnore: true */ specifier);
  return fs.readFile(path);
}

async function download(url: string): Promise<Uint8Array> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

export async function readLocation(location: string): Promise<Uint8Array> {
  const hasFiles = typeof process === "object" && process.versions?.node !== undefined;
  try {
    if (!hasFiles || /^(?:https?|data|blob):/i.test(location)) return await download(location);
    return await readFile(/^file:/i.test(location) ? new URL(location) : location);
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new InputError(`cannot read the model: ${FILE_FAULTS[code] ?? message}`, { file: sourceName(location) });
  }
}

/** What error messages call a source, if it has a name. */
export function sourceName(source: unknown): string | undefined {
  if (typeof source !== "string" && !(source instanceof URL)) return undefined;
  return String(source).replace(/^data:.*/s, "data URL");
}

const SHIPPED_NAMES: readonly unknown[] = ["neural", "open"];

/** The name of the shipped model that `source` stands for, if it does. A name wins over a file called the same. */
export function shippedName(source: unknown, shipped: ShippedModels): string | undefined {
  if (source === undefined || source === null) return Object.keys(shipped)[0];
  if (!SHIPPED_NAMES.includes(source)) return undefined;
  if (Object.hasOwn(shipped, source as string)) return source as string;
  throw new InputError(`the ${String(source)} model is not for commercial use, so this entry point does not have it`);
}

/** Some bundlers do not copy the weights, and some formats have no URL to find them by, so an error says what to do. */
export async function openShipped<T>(
  urlOf: () => URL,
  fileName: string,
  option: string,
  open: (bytes: Uint8Array, file: string | undefined) => T | Promise<T>,
): Promise<T> {
  const copy = `copy node_modules/yunlu/dist/weights/${fileName}`;
  const pass = `pass its path or URL as the option ${option}`;
  let url: string;
  try {
    url = String(urlOf());
  } catch {
    throw new InputError(`cannot find the model, because this bundle has no import.meta.url; ${copy} and ${pass}`);
  }
  try {
    return await open(await readLocation(url), sourceName(url));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${error.reason}; if this code is bundled, ${copy} to this location, or ${pass}`, error.place);
  }
}

/** Reads and checks a model file. */
export async function readSource(source: ModelSource | undefined, shipped: ShippedModels): Promise<ModelFile> {
  const name = shippedName(source, shipped);
  if (name) return openShipped(shipped[name]!, `${name}.model`, "model", (bytes, file) => openModel(bytes, file, true));
  if (typeof source === "object" && "card" in source && source.card && source.payload) return source;
  const { decodeModel } = await import("./checked.ts");
  if (typeof source === "string" || source instanceof URL) {
    return decodeModel(await readLocation(String(source)), sourceName(source));
  }
  if (ArrayBuffer.isView(source)) return decodeModel(source);
  if (source instanceof ArrayBuffer) return decodeModel(new Uint8Array(source));
  throw new InputError("the model must be a path, a URL, bytes or a decoded model file");
}
