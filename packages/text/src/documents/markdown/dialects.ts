import type { Reading } from "../source.ts";
import type { Filter, Speech } from "../speech.ts";

/** Markup of chatbots, note programs and site generators that neither CommonMark nor GFM knows. */
interface Construct {
  /** In lower case. Nothing is waited for unless all of this is there. */
  opener: string;
  /** The first character after the opener that the construct cannot go on past. */
  stop: RegExp;
  /** What follows `stop`. */
  closer?: string;
  /** The whole construct. Its group, if it has one, is said. */
  form: RegExp;
}

const CHAT_TOKEN = String.raw`im_(?:start|end|sep)|end(?:oftext|_of_\w+)?|eo[tms](?:_id)?|(?:begin|start)_of_(?!thought)\w+|user|assistant|system|observation|return|message`;

const CONSTRUCTS: Construct[] = [
  // ChatGPT's widgets lie between private-use characters. Only an entity has a name to say.
  { opener: "\ue200entity", stop: /[\ue201\n\r]/, form: /^\ue200entity\ue202\["[^"]*", ?"([^"]*)".*\ue201$/ },
  { opener: "\ue200", stop: /[\ue201\n\r]/, form: /^\ue200(?:.*\ue201$|[\w\ue202]*)/ },
  ...["\ue203", "\ue204", "\ue206"].map((opener) => ({ opener, stop: /[^]/, form: /^./ })),
  // The same once those characters have been lost: citeturn0search3, fileciteturn0file1
  { opener: "citeturn", stop: /[^a-z\d]/, form: /^cite(?:turn\d+[a-z]+\d+)+/ },
  { opener: "fileciteturn", stop: /[^\w-]/, form: /^filecite(?:turn\d+file\d+(?:L\d+-L\d+)?)+/ },
  // :contentReference[oaicite:0]{index=0}
  { opener: ":contentreference[", stop: /[^\w:\]{=]/, form: /^:contentReference\[[\w:]+\](?:\{index=\d+\})?/ },
  // [cite_start], [oaicite:3], [span_1](start_span)
  { opener: "[cite", stop: /[^a-z_]/, form: /^\[cite(?:_start|_end)?\]$/ },
  { opener: "[citation", stop: /[^a-z ]/, form: /^\[citation(?: needed)?\]$/ },
  { opener: "[oaicite", stop: /[^:\d]/, form: /^\[oaicite:\d+\]$/ },
  { opener: "[span_", stop: /[^\w\](]/, form: /^\[span_\d+\]\((?:start|end)_span\)$/ },
  // 【4:0†source】, 【3†年度报告.pdf】, 【turn0search1】
  { opener: "【turn", stop: /[^\w†-]/, form: /^【turn.*】$/ },
  ...Array.from("0123456789", (digit) => ({ opener: `【${digit}`, stop: /[】\n\r。]/, form: /^【[\d:]+†.*】$/ })),
  // ^[1]^, ^1^, ^[1][2]^
  { opener: "^", stop: /[^\d[\], ]/, form: /^\^(?:(?:\[[\d, ]+\])+|\d{1,2})\^$/ },
  // ##0$$ of retrieval pipelines
  { opener: "##", stop: /\D/, closer: "$", form: /^##\d+\$\$$/ },
  // The tokens of chat templates. Others in this form, such as <|endofprompt|>, are an engine's.
  { opener: "<|im_start|>", stop: /[^a-z]/, form: /^<\|im_start\|>(?:assistant|user|system)?/ },
  { opener: "<|start_header_id|>", stop: /[^\w<|]/, form: /^<\|start_header_id\|>\w+<\|end_header_id\|>$/ },
  { opener: "<|start|>", stop: /[^a-z]/, form: /^<\|start\|>(?:assistant)?/ },
  { opener: "<|channel|>final", stop: /[^]/, form: /^<\|channel\|>final/ },
  { opener: "<|", stop: /[^\w|]/, form: new RegExp(String.raw`^<\|(?:${CHAT_TOKEN})\|>$`) },
  { opener: "<｜", stop: /[^\w▁｜]/, form: /^<｜[\w▁]+｜>$/ },
  { opener: "<start_of_turn>", stop: /[^a-z]/, form: /^<start_of_turn>(?:model|user)?/ },
  { opener: "<e", stop: /[^a-z_]/, form: /^<(?:end_of_turn|eos|eo[ahm])>$/ },
  // ![[图.png]]
  { opener: "![[", stop: /[[\]\n\r。]/, closer: "]", form: /^!\[\[.+\]\]$/ },
  // [[页面]], [[页面|别名]], but not [[1, 2]]
  { opener: "[[", stop: /[[\]\n\r。]/, closer: "]", form: /^\[\[(?:.*\|)?(.*\p{sc=Han}.*)\]\]$/u },
  // {% raw %}
  { opener: "{%", stop: /[}\n\r。]/, form: /^\{%.*%\}$/ },
  // {{< figure src="a.png" >}}
  { opener: "{{<", stop: /[}\n\r。]/, closer: "}", form: /^\{\{<.*>\}\}$/ },
];
const LONGEST_CONSTRUCT = 1000;

function* readConstruct(speech: Speech, { opener, stop, closer = "", form }: Construct): Reading<boolean> {
  const { source } = speech;
  if (!(yield* source.has(opener))) return false;
  const length = opener.length + (yield* source.through(stop, LONGEST_CONSTRUCT, opener.length)).length;
  const match = form.exec(source.slice(0, length) + closer);
  if (!match || !(yield* source.has(closer, length))) return false;
  speech.say(match[0].length, match[1] ?? "");
  return true;
}

/** Drops such constructs. */
export const dialects: Filter = {
  starts: [...new Set(CONSTRUCTS.map(({ opener }) => opener[0]!.replace(/[[^]/, "\\$&")))].join(""),
  *read(speech) {
    const first = yield* speech.source.peek();
    for (const construct of CONSTRUCTS)
      if (construct.opener[0] === first && (yield* readConstruct(speech, construct))) return true;
    return false;
  },
};
