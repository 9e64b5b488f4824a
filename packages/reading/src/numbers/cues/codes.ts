import { follows, leadsTo, nearby, precedes, SPACE, TOUCHING } from "../cue.ts";

export const CODE_COMES = leadsTo(
  `号码 [编学工单卡账帐尾证房型序代货批票户群座位牌间列队案书刊]号 验证码 [密代编条]码 [取提][件货餐票取]码
  (?:邀请|激活|兑换|校验|动态|确认|识别|错误|状态|优惠|区)[码号] 邮编 身份证 护照 [账帐]户 银行卡 信用卡 车牌 车次
  航班号? 房间 订单 运单 工单 端口号? 口令 QQ号?群? 微信号? ID PIN ISBN ISSN 后[三四六]位 末[四六]位 股票`,
  "验证码是8013 → 验证码是八零幺三",
);
export const CODE_FOLLOWS = follows(
  `室 号?房间? 号?[病客]房 号?包[间厢] 号?(?:会议|教|办公|实验)室 宿舍 寝室 次(?:列车|列车|火车|航班|[特直]快)
  号?航班 [国省][道] 部队 医院 型 式 工程 计划 高校 院校 大学 工作制 大促 购物节 错误 页面 艺术区 不锈钢 事件
  恐[怖袭] 安全卫士 邮箱 浏览器 号(?:客服|话务|坐席)`,
  "1203室 → 幺二零三室",
);
export const MODEL_COMES = precedes(
  "波音 空客 骁龙 麒麟 天玑 酷睿 锐龙 诺基亚 保时捷 标致 奔驰 宝马 奇虎 伊尔 [歼运图苏]-",
  "波音737 → 波音七三七",
  "-?",
);
export const PART_COMES = precedes("[图表式例题] 附录 章节 [栋幢座楼区路街]", "图2-3 → 图二杠三");
export const SERVICE_RUN_FOLLOWS = follows("次 号 航班 班机", "G100次 → G幺零零次", SPACE);
export const ROOM_COMES = precedes(
  String.raw`单元 号楼 \d[栋幢楼层] [A-Z][座栋] 住在?`,
  "三单元502 → 三单元五零二",
  TOUCHING,
);
export const VERSION_COMES = leadsTo(
  "版本号? (?<![A-Za-z])v version Python iOS macOS Node 升级到 更新到",
  "版本3.10 → 版本三点十",
);
export const NETWORK = nearby("IP DNS 地址 网关 ping", "DNS是1.1.1.1 → DNS是幺点幺点幺点幺");
