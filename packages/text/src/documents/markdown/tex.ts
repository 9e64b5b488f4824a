import { LARGE_OPERATORS, OPERATORS, SYMBOLS, TEXTS, WRAPPERS } from "./tex-words.ts";

const TOKEN = /\\[a-zA-Z]+|\\[^]|[^]/gu;
const SIGNS: Record<string, string> = {
  "=": "等于",
  "<": "小于",
  ">": "大于",
  "*": "乘",
  "×": "乘",
  "÷": "除以",
  ";": "，",
};
/** Environments that only lay out rows. A matrix has no reading. */
const ROWS = /^(?:equation|align|aligned|alignat|gather|gathered|split|multline|eqnarray|cases|displaymath|math)\*?$/;
const DEEPEST_GROUP = 32;

function power(exponent: string): string {
  if (/^(?:°|撇+|正|负)$/.test(exponent)) return exponent;
  return { "2": "的平方", "3": "的立方", T: "的转置", 乘: "星", "": "" }[exponent] ?? `的${exponent}次方`;
}

function fraction(top: string, bottom: string): string {
  // Text normalisation reads 2/3, and chooses between 二 and 两.
  if (/^\d+$/.test(top) && /^\d+$/.test(bottom)) return `${top}/${bottom}`;
  const grouped = (term: string): string => (/.[加减]|正负/.test(term) ? `(${term})` : term);
  return /[加减乘]|分之/.test(bottom) || /\p{sc=Han}{2}$/u.test(top + bottom)
    ? `${grouped(top)}除以${/.[加减乘]/.test(bottom) ? `(${bottom})` : bottom}`
    : `${bottom}分之${grouped(top)}`;
}

/** Reads one formula from left to right. */
class Formula {
  readonly #tokens: string[];
  #at = 0;
  #depth = 0;
  /** Inside \mathrm or \ce, where a slash belongs to a unit and digits are counts of atoms. */
  #upright = false;
  /** Inside the limits of a sum or a limit, where an arrow means "tends to". */
  #inLimit = false;
  /** How many characters of the formula have no reading. */
  unread = 0;

  constructor(tex: string) {
    this.#tokens = tex.match(TOKEN) ?? [];
  }

  /** The words for the tokens up to `closer`, which is passed. */
  sequence(closer?: string): string {
    let [words, afterOperand] = ["", false];
    for (let token; (token = this.#next()) !== undefined && token !== closer;) {
      const operator = this.#operator(token, afterOperand, words);
      const more = operator ?? this.#operand(token);
      if (more === "") continue;
      afterOperand = operator === undefined && !/[(，]$/.test(more);
      // Digits of two terms must not run together, as in 1\frac{1}{2}.
      const apart = token.length > 1 && /\d$/.test(words) && /^\d/.test(more);
      words += (apart ? (token.endsWith("frac") && /^\d+\/\d+$/.test(more) ? "又" : " ") : "") + more;
    }
    return words;
  }

  #peek(): string | undefined {
    while (this.#tokens[this.#at]?.trim() === "") this.#at++;
    return this.#tokens[this.#at];
  }

  #next(): string | undefined {
    const token = this.#peek();
    this.#at++;
    return token;
  }

  #nested(closer: string): string {
    if (this.#depth >= DEEPEST_GROUP) {
      this.unread++;
      return "";
    }
    this.#depth++;
    const words = this.sequence(closer);
    this.#depth--;
    return words;
  }

  #argument(): string {
    const token = this.#next();
    if (token === undefined || /^[\^_]$/.test(token)) return "";
    return this.#operator(token, false, "") ?? this.#operand(token);
  }

  #text(): string {
    if (this.#peek() !== "{") return this.#argument();
    const end = this.#tokens.indexOf("}", this.#at);
    const tokens = this.#tokens.slice(this.#at + 1, end < 0 ? undefined : end);
    this.#at += tokens.length + 2;
    return tokens
      .map((token) =>
        /^\\[a-z]/i.test(token) ? (SYMBOLS.get(token.slice(1)) ?? "") : token.replace(/[\\{}$^_&]/g, ""),
      )
      .join("");
  }

  #operator(token: string, afterOperand: boolean, before: string): string | undefined {
    const betweenDigits = /\d$/.test(before) && /^\d$/.test(this.#peek() ?? "");
    switch (token) {
      case "+":
        return afterOperand ? "加" : "正";
      case "-":
      case "−":
        if (this.#peek() === ">" && this.#next()) return this.#upright ? "生成" : "到";
        return afterOperand ? "减" : "负";
      case "\\pm":
      case "\\mp":
        return "正负";
      case "/":
        return betweenDigits || this.#upright ? "/" : "除以";
      case ":":
        return afterOperand ? "比" : "";
      case ",":
        if (!betweenDigits) return "，";
        return /^\d{3}(?!\d)/.test(this.#tokens.slice(this.#at, this.#at + 4).join("")) ? "" : "，";
      case "\\\\":
        if (this.#peek() === "[") this.#at = this.#tokens.indexOf("]", this.#at) + 1 || this.#at;
        return "，";
      case "\\sim":
        return betweenDigits ? "到" : before.includes("三角形") ? "相似于" : "服从";
      case "\\to":
      case "\\rightarrow":
        return this.#inLimit || this.#peek() === "\\infty" ? "趋于" : /[A-Z]\d/.test(before) ? "生成" : "到";
      case "\\not":
        return "不";
      default:
        return SIGNS[token] ?? (token[0] === "\\" ? OPERATORS.get(token.slice(1)) : undefined);
    }
  }

  #operand(token: string): string {
    if (/^\\[a-zA-Z]/.test(token)) return this.#command(token.slice(1));
    switch (token) {
      case "{": {
        // 1{,}000
        const words = this.#nested("}");
        return words === "，" ? "" : words;
      }
      case "^":
        return power(this.#argument());
      case "_":
        // As a word, "an" is not a with the index n.
        return this.#argument().replace(/^[a-zA-Z]/, " $&");
      case "|":
        return this.#tokens.includes("|", this.#at) && this.#tokens[this.#at - 2] !== "\\right"
          ? `${this.#nested("|")}的绝对值`
          : "，";
      case "'":
        return "撇";
      case "!":
        return "的阶乘";
      case ".":
        return /^\d$/.test(this.#peek() ?? "") ? "." : "";
      default:
        if (/^(?:[([]|\\\{)$/.test(token)) return "(";
        if (/^(?:[)\]]|\\\})$/.test(token)) return ")";
        return /^(?:[}&~$]|\\[^%$#])$/.test(token) ? "" : token.replace("\\", "");
    }
  }

  #command(name: string): string {
    if (name.endsWith("frac") && name.length <= 5) return fraction(this.#argument(), this.#argument());
    if (/^d?binom$/.test(name)) return `${this.#argument()}选${this.#argument()}`;
    if (/^[lr]?vert$/.test(name)) return name === "lvert" ? `${this.#nested("\\rvert")}的绝对值` : "，";
    if (name === "sqrt") return this.#root();
    if (name === "mathrm" || name === "ce") return this.#uprightArgument();
    if (TEXTS.has(name)) return this.#text();
    if (name === "begin" || name === "end") {
      const environment = this.#text();
      if (!ROWS.test(environment)) this.unread += environment.length;
      return "";
    }
    const large = LARGE_OPERATORS.get(name);
    if (large) return this.#withLimits(large);
    const wrapper = WRAPPERS.get(name);
    if (wrapper !== undefined) return wrapper.split("@").join(this.#argument());
    const symbol = SYMBOLS.get(name);
    if (symbol === undefined) this.unread += name.length + 1;
    return symbol?.replace(/^[a-z]{2,}$/, " $& ") ?? "";
  }

  #root(): string {
    const index = this.#peek() === "[" && this.#next() ? `${this.#nested("]")}次` : "";
    const radicand = this.#argument();
    return /.[加减乘除]/.test(radicand) ? `${index}根号下(${radicand})` : `${index}根号${radicand}`;
  }

  #uprightArgument(): string {
    const outer = this.#upright;
    this.#upright = true;
    const words = this.#argument();
    this.#upright = outer;
    return words;
  }

  #withLimits([both, lowerOnly, none]: readonly string[]): string {
    const limits: Record<string, string> = {};
    this.#inLimit = true;
    for (let token; /^(?:[_^]|\\limits)$/.test((token = this.#peek() ?? ""));) {
      this.#next();
      if (token.length === 1) limits[token] = this.#argument();
    }
    this.#inLimit = false;
    const form = limits["_"] ? (limits["^"] && both) || lowerOnly : none;
    return form!.replace(/[_^]/g, (sign) => limits[sign]!);
  }
}

/** A formula as it is read aloud, and how many of its characters have no reading. */
export function texWords(tex: string): { words: string; unread: number } {
  const formula = new Formula(tex);
  const words = formula
    .sequence()
    .replace(/\s+/g, " ")
    .replace(/ ?，[， ]*/g, "，")
    .replace(/^[， ]+|[， ]+$/g, "");
  return { words, unread: formula.unread };
}
