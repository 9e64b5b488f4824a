// What made-up names and terms are built from.

/** Roughly commonest first. */
export const SURNAMES =
  "王李张刘陈杨黄赵吴周徐孙马朱胡郭何林高罗郑梁谢宋唐许韩邓冯曹彭曾肖田董潘袁蔡蒋余于杜叶程魏苏吕丁任卢姚沈钟姜崔谭陆" +
  "范汪廖石金韦贾夏付方邹熊白孟秦邱侯江尹薛闫段雷龙黎史陶贺毛郝顾龚邵万覃武钱戴严欧莫孔向常汤康易乔赖文施洪辛柯庄温裴" +
  "傅萧楚霍纪季祁岑殷颜倪俞聂章鲁葛伍翟岳齐梅童柳喻盛凌宁谷舒阮骆樊兰邢虞卫池墨简慕容时云沐蓝宫商闻穆晏燕鹿黎诸";

export const GIVEN_NAME_CHARACTERS =
  "伟芳娜敏静丽强磊军洋勇艳杰娟涛明超秀霞平刚桂英华玉萍红玲芬燕彬鹏辉建国志文晓小海春德金永庆宏立新家世学成光天云飞" +
  "子梓宇轩浩然涵萱欣怡诗雨思语若一亦之以可如嘉佳俊泽睿博昊晨辰宸逸铭航瑞凯毅哲翔皓煜霖琪瑶婷雯妍悦彤璇琳瑾瑜颖慧梦" +
  "清知望南北东西景星月朝暮初未予安宁远行舟川山江河溪泉林森松柏竹梅兰荷棠桐枫叶风雪霜露烟岚秋夏冬阳晴昭晗曦" +
  "书墨砚言歌音弦念忆怀慕惜意心悠乐欢笑承延修齐正守礼义仁信谦恒驰越凌寒深澜沐沉淮洲屿野白青紫蓝锦绣婉柔微薇芷芸" +
  "见问寻归来照映临启开长久千万元少中大有为无不复继传兴振耀荣富贵福祥康健胜利保卫红爱美珍珠宝凤龙虎鸿鹤鸣声";

/** Particles and the like, which no one is called. */
export const NEVER_IN_NAMES = /[的了是在和与我你他她它们这那吗呢吧啊着过把被给就都也很还又个说没]/;

/** Names that a teacher knows, to stand where a made-up one will. */
export const KNOWN_NAMES: readonly string[] = ["周恩来", "孙中山", "郭沫若", "林则徐", "徐志摩", "梅兰芳", "鲁迅"];

/** Those that make the most new words come first. */
export const SUFFIXES =
  "感化性力圈链云码族党控风流度率值式型版号群区仓站舱桩贷宝盒店厂岗房车机器师员者官哥姐人派系款包卡券单池库网线点场馆屋症期潮热季节课剧游餐菜茶鞋服膜板箱柜棚湾谷港层面权税费险股量体物品件图榜赛营团队户商客粉迷脑眼脸";

export const PREFIXES = "超微云智轻低高新泛去反非零快慢软硬大小老准半全双多无冷热副总亚";
