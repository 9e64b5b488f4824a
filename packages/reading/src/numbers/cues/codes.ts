import { follows, leadsTo, nearby, precedes, SPACE, TOUCHING } from "../cue.ts";

export const CODE_COMES = leadsTo(
  `号码 [编学工单卡账帐尾证房型序代货批票户群座位牌间列队案书刊]号 验证码 [密代编条]码 [取提][件货餐票取]码
  (?:邀请|激活|兑换|校验|动态|确认|识别|错误|状态|优惠|区)[码号] 邮编 身份证 护照 [账帐]户 银行卡 信用卡 车牌 车次
  航班号? 房间 订单 运单 工单 端口号? 口令 QQ号?群? 微信号? ID PIN ISBN ISSN 后[三四六]位 末[四六]位 股票
  (?:会员|流水|交易|快递|门诊|住院|病历|准考证|考|注册|登记|备案|专利|设备|序列|会议|频道|合同|发票|保单|税)号
  (?:识别|付款|核销|授权|安全|返回|响应|退出|邮政编)码 权限 报错 靓号`,
  "验证码是8013 → 验证码是八零幺三",
);
export const CODE_FOLLOWS = follows(
  `室 号?房间? 号?[病客]房 号?包[间厢] 号?(?:会议|教|办公|实验)室 宿舍 寝室 号?航班 [国省][道] 部队 医院 型 式 工程
  计划 高校 院校 大学 工作制 大促 购物节 错误 页面 不锈钢 事件 恐[怖袭] 安全卫士 邮箱 浏览器 号(?:客服|话务|坐席)
  合约 端口 状态码 报错 显卡 芯片 处理器 主板 客机 机型 系列 战略 规划 行动 体系 专项 法案 条款 病房 房型
  次(?:列车|火车|航班|[特直]快) 飞机`,
  "1203室 → 幺二零三室",
);
export const MODEL_COMES = precedes(
  `波音 空客 骁龙 麒麟 天玑 酷睿 锐龙 诺基亚 保时捷 标致 奔驰 宝马 奇虎 伊尔 [歼运图苏]- 英伟达 英特尔 高通 联发科
  升腾 鲲鹏 龙芯 沃尔沃 法拉利 迈凯伦 雷克萨斯 蔚来 极氪 领克 荣威 五菱 宝骏 国道 省道 马自达`,
  "骁龙 888 → 骁龙 八八八",
  "[- ]?",
);
export const PART_COMES = precedes("[图表式例题] 附录 章节 [栋幢座楼区路街]", "图2-3 → 图二杠三");
export const SERVICE_RUN_FOLLOWS = follows("次 号 航班 班机", "G100次 → G幺零零次", SPACE);
export const ROOM_COMES = precedes(
  String.raw`单元 号楼 \d[栋幢楼层] [A-Z][座栋] (?<![守稳站保记撑顶挺])住在?`,
  "三单元502 → 三单元五零二",
  TOUCHING,
);
export const VERSION_COMES = leadsTo(
  "版本号? (?<![A-Za-z])v version Python iOS macOS Node 升级到 更新到",
  "版本3.10 → 版本三点十",
);
export const NETWORK = nearby("IP DNS 地址 网关 ping", "DNS是1.1.1.1 → DNS是幺点幺点幺点幺");
export const SECURITY = nearby(
  "股 基金 转债 ETF LOF 持仓 [加减建清满]仓 涨停 跌停 大盘 走势 行情 上市 定投 证券",
  "定投512000 → 定投五幺二零零零",
);
/** Weak signs of an amount, which are enough for a number that nothing shows to be a code. */
export const CHANGE_COMES = precedes(
  "有 到 至 从 由 花 省 近 超 加 除 - (?<![号码名称字串D])为",
  "从23456涨起 → 从两万三千四百五十六涨起",
);
/** Abbreviations that name a measurement, so that the number is its value. */
export const MEASUREMENT_COMES = precedes(
  `ALT AST ALP GGT LDH CRP PLT WBC RBC HGB Hb AFP CEA PSA TSH HCG LDL HDL BNP ESR BMI IQ EQ GRE GMAT SAT TOEFL GPA
  AQI GDP CPI PMI EPS MACD RSI QPS TPS FPS DPI PPI TDP ATK GLU eGFR
  (?:尿酸|血糖|酶|蛋白|血小板|细胞|肌酐|激素)[A-Z]{2,5}`,
  "IQ135 → IQ一百三十五",
);
export const TEST_RESULT = nearby(
  "化验 体检 检查 复查 指标 肝功 肾功 血常规 偏[高低] 升高 超标 正常值 考了",
  "体检CHE235 → 体检CHE两百三十五",
);
export const METHOD_FOLLOWS = follows(
  String.raw`\p{sc=Han}{0,4}(?:法|原则|模式|技巧|练习)`,
  "4-7-8呼吸法 → 四七八呼吸法",
);
