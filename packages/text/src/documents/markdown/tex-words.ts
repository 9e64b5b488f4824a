// How TeX's commands are read aloud in Chinese. Each entry is `commands:words`.

function table(entries: string): Map<string, string> {
  return new Map(
    entries
      .trim()
      .split(/\s+/)
      .flatMap((entry) => {
        const [names, words] = entry.split(":") as [string, string];
        return names.split(",").map((name) => [name, words] as const);
      }),
  );
}

/** Relations and operators. A minus after one of them is a sign. */
export const OPERATORS = table(`
  times,cdot,ast:乘 div:除以 le,leq,leqslant:小于等于 ge,geq,geqslant:大于等于 lt:小于 gt:大于 ll:远小于 gg:远大于
  ne,neq:不等于 approx,simeq:约等于 equiv:恒等于 propto:正比于 cong:全等于 perp,bot:垂直于 parallel:平行于
  in:属于 notin:不属于 subset,subseteq:包含于 subsetneq,subsetneqq:真包含于 supset,supseteq:包含 cap:交 cup:并 setminus:减
  land,wedge:且 lor,vee:或 neg,lnot:非 forall:任意 exists:存在 because:因为 therefore:所以 oplus:异或 otimes:张量积
  Rightarrow,Longrightarrow,implies:推出 Leftrightarrow,Longleftrightarrow,iff:等价于 longrightarrow:得到 mapsto:映射到
  rightleftharpoons:可逆生成 bmod,mod:模 mid,colon:，
`);

export const SYMBOLS = table(`
  infty:无穷大 emptyset,varnothing:空集 angle:角 triangle:三角形 odot:圆 partial:偏 nabla:梯度 circ,degree:° prime:撇
  ldots,cdots,dots,vdots:… sin:正弦 cos:余弦 tan:正切 cot:余切 sec:正割 csc:余割 arcsin:反正弦 arccos:反余弦 arctan:反正切
  sinh:双曲正弦 cosh:双曲余弦 tanh:双曲正切 max:最大值 min:最小值 det:行列式 gcd:最大公约数 ln:ln lg:lg exp:exp arg:arg Pr:P
  ell:l hbar:h拔 top:T uparrow:↑ downarrow:↓ langle,lbrace,lfloor,lceil:( rangle,rbrace,rfloor,rceil:)
  alpha:α beta:β gamma:γ delta:δ epsilon,varepsilon:ε zeta:ζ eta:η theta,vartheta:θ iota:ι kappa:κ lambda:λ mu:μ nu:ν xi:ξ
  pi:π rho:ρ sigma:σ tau:τ upsilon:υ phi,varphi:φ chi:χ psi:ψ omega:ω Gamma:Γ Delta:Δ Theta:Θ Lambda:Λ Xi:Ξ Pi:Π Sigma:Σ
  Phi:Φ Psi:Ψ Omega:Ω quad,qquad:，
  left,right,big,Big,bigg,Bigg,bigl,bigr,Bigl,Bigr,displaystyle,textstyle,limits,nolimits,nonumber,notag,rm,bf,it,hline:
`);

/** Commands with one argument, which stands at the `@`. */
export const WRAPPERS = table(`
  mathbf,mathbb,mathcal,mathit,mathsf,mathscr,mathfrak,boldsymbol,bm,boxed,underline,overline,underbrace,overbrace,cancel:@
  vec,overrightarrow:向量@ bar:@拔 hat,widehat:@帽 tilde,widetilde:@波浪 dot:@点 overarc:弧@ pmod:，模@ xrightarrow:，在@下得到
  tag,label,color,hspace,vspace,phantom:
`);

/** Commands whose argument is text, in which signs have no mathematical meaning. */
export const TEXTS = new Set(["text", "textbf", "textit", "textrm", "mbox", "operatorname"]);

/** Operators with limits: the words with both limits, with the lower one alone, and with none. */
export const LARGE_OPERATORS = new Map([
  ["sum", ["对_到^求和，", "对_求和，", "求和，"]],
  ["prod", ["对_到^求积，", "对_求积，", "求积，"]],
  ["int", ["从_到^积分，", "在_上积分，", "积分，"]],
  ["lim", ["", "当_时取极限，", "极限，"]],
  ["log", ["log^以_为底", "log以_为底", "log "]],
]);

/** Commands that `tex.ts` reads with rules of their own. */
const RULED = /^(?:[dtc]?frac|d?binom|sqrt|mathrm|ce|begin|end|pm|mp|sim|to|rightarrow|not|[lr]?vert)$/;

export const isKnownCommand = (name: string): boolean =>
  RULED.test(name) || [OPERATORS, SYMBOLS, WRAPPERS, TEXTS, LARGE_OPERATORS].some((names) => names.has(name));
