export type { EnglishPhonemizer } from "./english.ts";
export type { Download, KokoroTTSLike } from "./model.ts";
export { loadSpeaker, type Speaker, type SpeakerOptions, type SpeakOptions } from "./speaker.ts";
export { type Clip, VOICES } from "./voice.ts";
export { encodeWav } from "./wav.ts";
