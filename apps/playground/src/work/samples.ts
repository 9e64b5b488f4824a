import type { Input } from "@yunlu/predictor";

/** Each input's name in the menu, and a text that shows what it does. */
export const SAMPLES: Record<Input, { name: string; text: string }> = {
  lines: {
    name: "Lines of text",
    text: "周末的早晨我们沿着河边慢慢散步，看见几只白鹭正在浅水里找鱼吃。\n请在下一个路口向右转，再走大约300米就到银行了。",
  },
  prose: {
    name: "Hard-wrapped prose",
    text: "雨停以后，院子里积了浅浅的一层\n水。祖母搬出竹椅，坐在屋檐下\n剥豆子。\n\n天色慢慢暗了下来。",
  },
  verse: { name: "Classical verse", text: "白日依山尽，黄河入海流。\n欲穷千里目，更上一层楼。" },
  markdown: {
    name: "Markdown",
    text: "## 出行提醒\n- 明早**7:30**出发，气温-2℃\n- 记得带上[电子车票](https://example.com/ticket)",
  },
  html: { name: "HTML", text: "<h1>开馆时间</h1>\n<p>本馆<b>9:00-17:00</b>开放，周一闭馆。</p>" },
  ssml: { name: "SSML", text: '<speak>欢迎乘坐本次列车<break time="500ms"/>请保管好随身物品。</speak>' },
  srt: {
    name: "SRT subtitles",
    text: "1\n00:00:01,000 --> 00:00:03,000\n翻过前面那座山，\n\n2\n00:00:03,200 --> 00:00:05,000\n就能看见大海了。",
  },
  vtt: {
    name: "WebVTT subtitles",
    text: "WEBVTT\n\n00:01.000 --> 00:04.000\n<v 向导>翻过前面那座山，就能看见大海了。",
  },
  ass: {
    name: "ASS subtitles",
    text: "[Events]\nDialogue: 0,0:00:01.00,0:00:03.00,Default,,0,0,0,,{\\i1}翻过前面那座山\\N就能看见大海了",
  },
  epub: {
    name: "A chapter of an EPUB",
    text: '<h1>第一章</h1>\n<p>船在黄昏时靠了岸<a epub:type="noteref" href="#n1">1</a>。</p>',
  },
  lrc: { name: "LRC lyrics", text: "[00:12.00]晚风吹过小小的站台\n[00:16.50]我在等一班回家的车" },
};
