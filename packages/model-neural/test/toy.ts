import { parseMarked } from "@yunlu/core";

const SUBJECTS = ["我的#1朋友", "他的#1老师", "你的#1同学", "她的#1哥哥"];
const VERBS = ["喜欢", "学习", "讨论", "研究"];
const OBJECTS = ["音乐", "历史", "电影", "数学"];

/** 64 sentences of one pattern. */
export const TOY = SUBJECTS.flatMap((subject, first) =>
  VERBS.flatMap((verb, second) =>
    OBJECTS.map((object, third) =>
      parseMarked(`${(first + second + third) % 2 ? "今天#3，" : ""}${subject}#2${verb}#1${object}#4。`),
    ),
  ),
);

export const TINY = { scratch: true, width: 16, epochs: 12, rate: 0.01, dropout: 0.1 };
