import { byId, element, showFault } from "./dom.ts";
import { piecesOf, textOf, unitsOf } from "./view/rows.ts";
import { blankTags, type Line } from "./work/lines.ts";

/** Milliseconds of silence after a break of each level. A prosodic word is followed by none. */
const PAUSES = [0, 0, 150, 400, 700];

const isMandarin = ({ lang }: SpeechSynthesisVoice): boolean =>
  /^(?:zh|cmn)(?:[-_]|$)/i.test(lang) && !/[-_](?:hk|mo|yue)/i.test(lang);

/** Reads text aloud one prosodic phrase at a time, so that the pauses are the model's and not the voice's. */
export class Speaker {
  readonly #menu = byId<HTMLSelectElement>("voice");
  readonly #onChange: () => void;
  #voices: SpeechSynthesisVoice[] = [];
  /** The reading in progress. Holding its utterance also keeps browsers from collecting it before it ends. */
  #reading: { source: string; utterance?: SpeechSynthesisUtterance } | undefined;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
    globalThis.speechSynthesis?.addEventListener("voiceschanged", () => {
      this.#listVoices();
      onChange();
    });
    this.#menu.addEventListener("change", () => this.stop());
    addEventListener("pagehide", () => this.stop());
    this.#listVoices();
  }

  get ready(): boolean {
    return this.#voice !== undefined;
  }

  /** What `toggle` was told that it is reading. */
  get source(): string | undefined {
    return this.#reading?.source;
  }

  get #voice(): SpeechSynthesisVoice | undefined {
    return this.#voices.find(({ name }) => name === this.#menu.value);
  }

  #listVoices(): void {
    const chosen = this.#voice;
    this.#voices = (globalThis.speechSynthesis?.getVoices() ?? []).filter(isMandarin);
    // An online voice gets the text, so only the user may choose one.
    const local = this.#voices.find(({ localService }) => localService);
    const options = this.#voices.map(({ name, localService }) =>
      element("option", { value: name }, localService ? name : `${name} (online: receives your text)`),
    );
    const none = this.#voices.length > 0 ? "Choose an online voice" : "This browser has no Mandarin voice";
    this.#menu.replaceChildren(...(local ? [] : [element("option", { value: "" }, none)]), ...options);
    this.#menu.value = (this.#voices.find(({ name }) => name === chosen?.name) ?? local)?.name ?? "";
    this.#menu.disabled = this.#voices.length === 0;
  }

  stop(): void {
    if (this.#reading) speechSynthesis.cancel();
    this.#reading = undefined;
    this.#onChange();
  }

  /** Starts to read `lines`, or stops if it is reading that source already. */
  async toggle(source: string, lines: readonly Line[]): Promise<void> {
    const same = this.source === source;
    this.stop();
    if (same || !this.ready) return;
    const reading = (this.#reading = { source });
    showFault("speech");
    this.#onChange();
    for (const line of lines) {
      const said = { text: blankTags(line), breaks: line.breaks };
      for (const phrase of unitsOf(piecesOf(said, { from: 0, to: said.text.length }), 2)) {
        const fault = await this.#say(textOf(phrase));
        if (!fault) await new Promise((resolve) => setTimeout(resolve, PAUSES[phrase.at(-1)!.level]));
        if (this.#reading !== reading) return;
        if (fault) {
          showFault("speech", `The voice stopped: ${fault}.`);
          return this.stop();
        }
      }
    }
    this.stop();
  }

  /** Resolves when the voice has finished, with its fault if it had one. */
  #say(text: string): Promise<string | undefined> {
    const voice = this.#voice;
    if (!voice) return Promise.resolve("it is no longer available");
    // Some voices read text in angle brackets as SSML.
    const utterance = new SpeechSynthesisUtterance(text.replaceAll("<", "＜").replaceAll(">", "＞"));
    utterance.voice = voice;
    utterance.lang = voice.lang;
    this.#reading!.utterance = utterance;
    return new Promise((resolve) => {
      utterance.addEventListener("end", () => resolve(undefined));
      utterance.addEventListener("error", ({ error }) => resolve(error));
      speechSynthesis.speak(utterance);
    });
  }
}
