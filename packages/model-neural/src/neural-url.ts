// Each model's URL has a module to itself, because a bundler copies every file that a module it reads refers to.

/** The default model, for non-commercial use: an ordinary model file, which the caller reads or fetches. */
export function shippedModelUrl(): URL {
  return new URL("../weights/neural.model", import.meta.url);
}
