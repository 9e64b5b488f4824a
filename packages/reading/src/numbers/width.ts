const FULL_WIDTH_SHIFT = 0xfee0;

const LOOKALIKES: Readonly<Record<string, string>> = {
  "\u3000": " ",
  "\u00a0": " ",
  "\u2009": " ",
  "\u202f": " ",
  "−": "-",
  "–": "-",
  "‐": "-",
  "‑": "-",
  "﹣": "-",
  "―": "—",
  "─": "—",
  "〜": "~",
  "∼": "~",
  "∶": ":",
  "︰": ":",
  "⁄": "/",
  "﹪": "%",
  "￥": "¥",
  "￡": "£",
  "￦": "₩",
  "•": "·",
  "・": "·",
  "‧": "·",
  µ: "μ",
  º: "°",
  "˚": "°",
  "\u2126": "Ω",
};

// A full-width comma parts clauses and lists, except among full-width digits (１，２００) or before zeros (3，000).
const FOLDED = new RegExp(
  `[！-＋－-～${Object.keys(LOOKALIKES).join("")}]|(?<=[０-９])，(?=[０-９]{3}(?![０-９]))|(?<=\\d)，(?=000(?!\\d))`,
  "g",
);

// Thousands parted by spaces: 1 200 and 250 000, but not the two numbers of "iPhone 15 128GB".
const SPACED = /(?<![\d.+:/-]|[\dA-Za-z] ?)(?:[1-9]\d?|[1-9]\d\d(?= 0))(?: \d{3}){1,5}(?! ?\d)/g;

/** The text in half-width forms and with commas between thousands, and every character at its old offset. */
export function halfWidth(text: string): string {
  return text
    .replace(FOLDED, (one) => LOOKALIKES[one] ?? String.fromCharCode(one.charCodeAt(0) - FULL_WIDTH_SHIFT))
    .replace(SPACED, (number) => number.replaceAll(" ", ","));
}
