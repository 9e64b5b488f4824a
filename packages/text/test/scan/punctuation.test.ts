import { describe, expect, it } from "vitest";
import { fold } from "../../src/index.ts";
import { allowedAt, lines } from "./gaps.ts";

describe("a final mark in a quotation, a title or an aside", () => {
  it.each(
    lines(`
      他那句“我不去‸！”让妈妈很伤心。
      她大喊一声“站住‸！”便追了上去。
      他说了句“谢谢‸！”转身就走了。
      “加油‸！”的喊声响彻全场。
      “你好吗‸？”是最常见的问候。
      “快跑‸！”两个字还没喊完。
      “我不去‸！”这话他说了三遍。
      我最喜欢《你好‸！李焕英》这部电影。
      《谁动了我的奶酪‸？》卖得很好。
      节目【你好‸！中国】今晚播出。
      牌子上写着：“小心地滑‸！”几个大字。
      门口贴着「欢迎光临‸！」的字样。
      他问我"你去吗‸?"的时候我没听见。
      这家店(真的很好吃‸!)就在巷口。
      他（你还记得他吗‸？）昨天来过。
      大家高喊“加油‸！加油！”为他鼓劲。
      大家高喊“加油！加油‸！”为他鼓劲。
      面对“你是谁‸？从哪里来？”这样的问题，他沉默了。
      他用一句“我不知道‸。”打发了记者。
      以“你幸福吗‸？”为题的采访火了。
      “真香‸！”已经成为流行语。
      他——天哪‸！——竟然来了。
      这个方法[真的有效‸！]值得一试。
      一句‘你好‸！’拉近了距离。
      那句﹁别走‸︕﹂我一直记得。
    `),
  )("parts words, and ends no sentence, in %s", (example) => {
    const { floor, ceiling } = allowedAt(example);
    expect([floor >= 1, ceiling <= 3]).toEqual([true, true]);
  });

  it.each(
    lines(`
      他说：“走吧‸！”我们就走了。
      他问“你去吗‸？”我没回答。
      他说“今天天气真好‸！我们去公园吧！”
      “好‸！”“行！”大家纷纷答应。
      “走吧‸！”的确，天不早了。
      我看过《谁动了我的奶酪‸？》。你呢？
      他来过。（你还记得他吗‸？）我们聊了很久。
    `),
  )("ends the sentence in %s", (example) => expect(allowedAt(example).floor).toBe(4));

  it("looks for the sentence around it on its own line only", () => {
    expect(allowedAt("标题\n“走吧‸！”大伙儿都饿了").floor).toBe(4);
  });
});

describe("a colon between digits", () => {
  it.each(
    lines(`
      PM10‸：52，PM2.5：38。
      H5N1‸：3例。
      维生素B12‸：2.4微克。
      Q3‸：15%。
      GPT-4‸：86.4分。
      GPT-4‸：30分。
      方案2‸:30天。
      选项1‸：100。
      Windows 11‸：64位系统。
      iPhone 15‸：12期免息。
      iPhone 15‸:5999元。
      Model 3‸：25万元。
      Step 1‸：10分钟热身。
      Day 3‸：15公里。
      小米14‸：3999。
      小米14‸：12GB内存。
      红米12‸：8核处理器。
      歼20‸：200架。
      数据集1‸：500条。
      仓库3‸：120箱。
      车间2‸：35人，车间3：40人。
      2023‸：365天的记录。
      2025-03‸：120。
      3.1.2‸：5项修复。
    `),
  )("ends a label in %s", (example) => expect(allowedAt(example)?.floor).toBe(2));

  it.each(
    lines(`
      比分是3‸：2。
      主队102‸：98险胜。
      客队98‸：102落败。
      中国队3‸：0完胜对手。
      时间是14‸：30。
      早上6‸：00天刚亮。
      8‸：30人们陆续到场。
      下午3‸：30分开始。
      晚上8‸：00点。
      8‸:30am开门。
      时刻表8‸：15发车。
      PM3‸:00见。
      PM 3‸：00人就到齐了。
      UTC+8‸:00
      2025-03-18T14‸:30
      比例为1‸：100。
      一张1‸：50000的地图。
      一张1‸：100万地形图。
      按1‸：3个体积配制。
      屏幕16‸：9。
      约翰福音3‸：16说。
      连接db1‸:5432。
    `),
  )("stays inside the number in %s", (example) => expect(allowedAt(example)).toBeUndefined());
});

describe("numerals", () => {
  it.each(
    lines(`
      一‸、二、三，跳！
      三、二‸、一开始！
      请看第1‸、2、3章。
      第一‸、第二名都是她。
      周一、三‸、五上课。
      得分为9.5‸、9.8、10。
      ①‸、②都对。
      Ⅰ‸、Ⅱ类。
      壹‸、贰、叁是大写。
      ３‸、２、１，点火！
      3‸､2､1开始
      5 4‸ 3 2 1 发射
      一‸、总则
    `),
  )("of a list have a pause between them in %s", (example) => expect(allowedAt(example).floor).toBe(2));

  it.each(["他三‸、四岁就会背诗了。", "来了七‸、八十个人。", "统一‸、十分整齐", "iPhone 15‸ 128GB"])(
    "need none in %s",
    (example) => expect(allowedAt(example).floor).toBe(1),
  );
});

it.each([
  ["︰︓﹕꞉∶", "："],
  ["︐﹐", "，"],
  ["︑﹑､", "、"],
  ["︔﹔", "；"],
  ["︒｡﹒．", "。"],
  ["︕﹗❗‼", "！"],
  ["︖﹖❓⁇", "？"],
  ["︙‥⋯", "…"],
])("each of %s acts as %s", (forms, usual) => {
  for (const form of forms) expect(allowedAt(`他说‸${form}好的`), form).toEqual(allowedAt(`他说‸${usual}好的`));
  expect(fold(forms)).toHaveLength(forms.length);
});
