import { table } from "./units.ts";

/** Signs and codes of currencies, which may stand before or after an amount. */
export const CURRENCIES = table(`
  ¥,RMB¥,CN¥:元 CNY,RMB,rmb:人民币 $,US$,USD:美元 €,EUR:欧元 £,GBP:英镑 JP¥,JPY:日元 ₩,KRW:韩元
  HK$,HKD:港元 MOP$,MOP:澳门元 NT$,TWD,NTD:新台币 S$,SGD:新加坡元 A$,AU$,AUD:澳元 C$,CA$,CAD$:加元 NZ$,NZD:新西兰元
  CHF:瑞士法郎 ₽,RUB:卢布 ₹,INR:卢比 ฿,THB:泰铢 ₫,VND:越南盾 MYR:林吉特 R$,BRL:雷亚尔 ₺:里拉 ₱:比索
`);

/** Letters or a word after a sum of money, and the zeros that each stands for: $5M. */
export const LETTER_SCALES = table("k,K,thousand:3 m,M,mn,million,Million:6 B,bn,billion,Billion:9 T,trillion:12");

/** Names of currencies as they are written after an amount. */
export const CURRENCY_NAMES = `
  元 块 圆 人民币 美元 美金 欧元 英镑 日元 日圆 韩元 港元 港币 澳门元 新台币 台币 新加坡元 新元 澳元 加元 新西兰元
  瑞士法郎 法郎 卢布 卢比 泰铢 越南盾 林吉特 雷亚尔 里拉 比索 马克
`;
