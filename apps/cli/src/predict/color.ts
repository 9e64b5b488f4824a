import type { MarkedText } from "@yunlu/predictor";
import { createColors } from "picocolors";

/** Control characters would move the cursor or change the terminal, so their pictures stand in. */
const visible = (text: string): string =>
  text.replace(/(?!\t|\r?\n)\p{Cc}/gu, (control) => {
    const code = control.charCodeAt(0);
    return code < 0x20 ? String.fromCharCode(0x2400 + code) : "\ufffd";
  });

/** A view for people. Each level has its own sign as well as its own colour, so it also reads without colour. */
export function formatColor({ text, breaks }: MarkedText, colored: boolean): string {
  const { dim, green, yellow, red } = createColors(colored);
  const signs = [dim("·"), green(" / "), yellow(" // "), red(" ■ ")];
  const pieces = breaks.map(
    ({ offset, level }, index) => visible(text.slice(breaks[index - 1]?.offset ?? 0, offset)) + signs[level - 1],
  );
  return pieces.join("") + visible(text.slice(breaks.at(-1)?.offset ?? 0));
}
