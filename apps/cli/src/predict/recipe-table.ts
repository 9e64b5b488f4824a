/** What a TTS training recipe's own code demands of its transcript file. docs/formats.md gives each reason. */
export interface Recipe {
  format: "baker" | "aishell3";
  /** It cuts each id off after this many characters. */
  idLength?: number;
  /** Lines that it skips unread. */
  header?: readonly string[];
  /** It pairs characters and syllables one to one, so the 儿 of an erhua syllable must go. */
  dropsEr?: boolean;
  /** It spells ju, qu, xu and yu with a v. */
  writesV?: boolean;
}

const AISHELL3_HEADER = [
  "# Transcripts in the format of AISHELL-3's label_train-set.txt",
  "# The pinyin and the prosodic breaks were predicted by yunlu",
  "# Each line: id, pinyin and text, separated by bars",
  "# A percent sign ends a prosodic word",
  "# A dollar sign ends a prosodic phrase",
];

export const RECIPES = {
  wetts: { format: "baker", idLength: 6 },
  emotivoice: { format: "baker", idLength: 6 },
  paddlespeech: { format: "baker", dropsEr: true },
  "kan-tts": { format: "baker", writesV: true },
  aishell3: { format: "aishell3", header: AISHELL3_HEADER },
} satisfies Record<string, Recipe>;

export type RecipeName = keyof typeof RECIPES;
