import type { Reading } from "../source.ts";
import type { Speech } from "../speech.ts";

/** Markup of chatbots, note programs and site generators that neither CommonMark nor GFM knows. */
interface Construct {
  /** In lower case. Nothing is waited for unless all of this is there. */
  opener: string;
  /** The first character after the opener that the construct cannot go on past. */
  stop: RegExp;
  /** What follows `stop`. */
  closer: string;
  /** The whole construct. Its group, if it has one, is said. */
  form: RegExp;
}

const CONSTRUCTS: Construct[] = [
  // [citation:3], [cite: 1, 2]
  { opener: "[cit", stop: /[^a-z_:\d, ]/, closer: "", form: /^\[cit(?:ation|e|e_start)(?::[\d, ]+)?\]$/ },
  // 【4:0†source】
  { opener: "【", stop: /[^\d:†!-~]/, closer: "", form: /^【[\d:]+†.*】$/ },
  // ![[图.png]]
  { opener: "![[", stop: /[[\]\n\r。]/, closer: "]", form: /^!\[\[.+\]\]$/ },
  // [[页面]], [[页面|别名]], but not [[1, 2]]
  { opener: "[[", stop: /[[\]\n\r。]/, closer: "]", form: /^\[\[(?:.*\|)?(.*\p{sc=Han}.*)\]\]$/u },
  // {% raw %}
  { opener: "{%", stop: /[}\n\r。]/, closer: "", form: /^\{%.*%\}$/ },
  // {{< figure src="a.png" >}}
  { opener: "{{<", stop: /[}\n\r。]/, closer: "}", form: /^\{\{<.*>\}\}$/ },
];
const LONGEST_CONSTRUCT = 200;

/** Reads such a construct, if one lies ahead. Returns whether it did. */
export function* readDialect(speech: Speech): Reading<boolean> {
  const { source } = speech;
  for (const { opener, stop, closer, form } of CONSTRUCTS) {
    if (!(yield* source.has(opener))) continue;
    const length = opener.length + (yield* source.through(stop, LONGEST_CONSTRUCT, opener.length)).length;
    const match = form.exec(source.slice(0, length) + closer);
    if (!match || !(yield* source.has(closer, length))) continue;
    speech.say(match[0].length, match[1] ?? "");
    return true;
  }
  return false;
}
