export type { EnglishPhonemizer } from "./english.ts";
export type { Download, KokoroTTSLike } from "./model.ts";
export { loadSpeaker, type Speaker, type SpeakerOptions, type SpeakOptions } from "./speaker.ts";
export { VOICES } from "./voice-names.ts";
export type { Clip } from "./voice.ts";
export { encodeWav } from "./wav.ts";
