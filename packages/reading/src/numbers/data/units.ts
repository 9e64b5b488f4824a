import { anyOf } from "../rule.ts";

/** A table written as `symbol,symbol:name` entries. */
export function table(entries: string): ReadonlyMap<string, string> {
  const rows = entries.trim().split(/\s+/);
  return new Map(
    rows.flatMap((row) => {
      const [symbols = "", name = ""] = row.split(":");
      return symbols.split(",").map((symbol) => [symbol, name] as const);
    }),
  );
}

/** The source of a pattern for any symbol of the tables. */
export const symbolsOf = (...tables: ReadonlyMap<string, string>[]): string =>
  anyOf(
    tables
      .flatMap((symbols) => [...symbols.keys()])
      .join(" ")
      .replaceAll("$", "\\$"),
  );

/** Symbols of units and their names. A name in letters, such as GB, is one that people say as letters. */
export const UNITS = table(`
  nm:纳米 μm,um:微米 mm,MM,㎜:毫米 cm,CM,㎝:厘米 dm:分米 m:米 km,KM,Km,㎞:公里 ft:英尺 inch:英寸 mi:英里 yd:码
  mm²,mm2:平方毫米 cm²,cm2,㎠:平方厘米 dm²:平方分米 m²,m2,M²,㎡:平方米 km²,km2,㎢:平方公里 ha,hm²,hm2:公顷
  mm³,mm3:立方毫米 cm³,cm3:立方厘米 dm³:立方分米 m³,m3,㎥:立方米 km³:立方公里
  μL,μl:微升 mL,ml,ML,cc,㎖:毫升 dL,dl:分升 L,l:升
  ng:纳克 μg,ug:微克 mg,㎎:毫克 g:克 kg,KG,Kg,㎏:千克 t:吨 lb,lbs:磅 oz:盎司 ct:克拉
  ns:纳秒 μs:微秒 ms:毫秒 s,sec:秒 min,mins:分钟 h,hr,hrs:小时 d:天
  ℃,°C,°c:摄氏度 ℉,°F:华氏度 °:度 rad:弧度
  kph,kmh:公里每小时 mph:英里每小时 rpm,r/min:转每分钟 fps,FPS:帧每秒 bpm:次每分钟
  Hz,hz,HZ:赫兹 kHz,KHz,khz:千赫兹 MHz,Mhz,mhz:兆赫兹 GHz,Ghz,ghz:吉赫兹 dB,db:分贝
  mV:毫伏 V,v:伏 kV,KV,kv:千伏 μA:微安 mA:毫安 A:安 mAh,mah,mAH:毫安时 Ah:安时 Ω:欧姆 kΩ:千欧 MΩ:兆欧 μF,uF:微法 pF:皮法
  mW:毫瓦 W,w:瓦 kW,KW,kw:千瓦 MW:兆瓦 GW:吉瓦 Wh:瓦时 kWh,KWh,kwh,kW·h:千瓦时 hp:马力
  J:焦耳 kJ,KJ,kj:千焦 MJ:兆焦 cal:卡 kcal,Kcal:千卡 eV:电子伏 N:牛 kN:千牛 N·m,Nm:牛米
  Pa:帕 hPa:百帕 kPa,KPa,kpa:千帕 MPa,Mpa:兆帕 GPa:吉帕 mmHg:毫米汞柱 bar:巴 atm:个大气压
  mol:摩尔 mmol:毫摩尔 μmol,umol:微摩尔 IU:国际单位 lm:流明 lx:勒克斯 nit,nits:尼特 px:像素 ppm:ppm
  bp,BP,BPs:个基点 pct,pcts,pp,ppts:个百分点 U/L:单位每升 KiB:KiB MiB:MiB GiB:GiB TiB:TiB
  bit:比特 KB,kB:KB MB:MB GB:GB TB:TB PB:PB bps:比特每秒 kbps,Kbps:千比特每秒 Mbps,mbps:兆比特每秒 Gbps:吉比特每秒
`);

/** Symbols that are units only after a slash: `mg/d`. */
export const DIVISORS = table("day:天 mo,month:月 a,yr,year:年 hour:小时 s²,s2:二次方秒 H:小时 S:秒");

/** Signs that are said before their number. */
export const PROPORTIONS = table("%:百分之 ‰:千分之 ‱:万分之");
