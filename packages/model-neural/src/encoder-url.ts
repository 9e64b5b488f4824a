/** The pre-trained encoder that training starts from. Browser builds have no use for it, and leave it out. */
export function encoderUrl(): URL {
  return new URL(/* @vite-ignore */ "../weights/encoder.model", import.meta.url);
}
