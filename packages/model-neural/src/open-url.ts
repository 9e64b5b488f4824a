/** The model that allows commercial use. */
export function openModelUrl(): URL {
  return new URL("../weights/open.model", import.meta.url);
}
