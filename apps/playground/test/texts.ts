import { formatBreaks } from "@yunlu/predictor";

export const SENTENCE = "小猫在窗台上晒太阳。";
export const LOOKS_LIKE_HTML = `</textarea><img src=x onerror=alert(1)>他说&lt;“你好”<script>alert(2)</script>`;
export const LINES = [
  "傍晚的风把院子里那棵老槐树的叶子吹得沙沙作响，孩子们却还不肯回家。",
  "",
  "這趟列車將在下午3:45到達，票價是128.5元。",
  "请打开 https://example.com/a?b=1 看看第#1号和#5号𠮷字😀",
  "……",
  LOOKS_LIKE_HTML,
];
export const TEXT = LINES.join("\n");

/** What the page must write for TEXT. */
export const inNode = (predictor, format = "baker", options = {}) =>
  LINES.map((line) => formatBreaks(predictor.mark(line, options), format)).join("\n");
