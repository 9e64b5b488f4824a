import fc from "fast-check";
import { DomUtils, parseDocument } from "htmlparser2";
import { describe, expect, it } from "vitest";
import { sourceEnd, sourceStart } from "../../src/index.ts";
import { read, readingsOf, RUNS, says } from "./read.ts";

describe("html", () => {
  it.each([
    ["<!DOCTYPE html><html><head><title>题<b></title><style>p>a{}</style><body><h1>通知</h1>正文", "通知。/正文"],
    [
      "<p>明天<b>停</b>\r\n   水，&ldquo;提前&rdquo;&nbsp储水<p>二段<br>三行，<br>四行",
      "明天停水，“提前” 储水。/二段。/三行，四行",
    ],
    ["<ul><li>甲<li>乙</ul><dl><dt>名<dd>值</dl>", "甲。/乙。/名。/值。"],
    ["<table><tr><th>名<th>价<tr><td>茶<br>叶<td>10</table>", "名，价。/茶，叶，10。"],
    ["<pre><code>let a</code></pre><pre>$ ls</pre><pre>\n床前明月光\n疑是地上霜</pre>", "床前明月光。/疑是地上霜。"],
    ['<div hidden>藏<p>藏</div><i style="display: none">藏</i><svg><text>图</text></svg>好', "好"],
    ["<script>a='</p>'</SCRIPT >好<!-- <p>注 --><![endif]--><?php echo '>' ?>", "好"],
    ['10<sup>3</sup>m<sup>2</sup><sup>[1]</sup><sup class="reference"><a>2</a></sup>', "10³m²"],
    ["原价<del>199</del>99<![CDATA[不念]]>元，2023\n2024", "原价199 99元，2023 2024"],
    ["<o:p></o:p><my-x a='>'>呀</my-x><font face=宋体>字</font>", "呀字"],
    ["如果a<b并且b>c，1 < 2，x<y 的时候", "如果a<b并且b>c，1 < 2，x<y 的时候"],
    ['<p>等<break\n time="1s"/>好[laughter]<#1.5#>', '等<break time="1s"/>好[laughter]<#1.5#>'],
    ['<a href="x>引号没关。</a>后话<a href="https://exa', "引号没关。后话"],
    [`<img alt="说明。" src="data:${"A".repeat(9000)}" title="题">好`, "好"],
    ["<p><font>段".repeat(600), "段。/".repeat(599) + "段"],
    ["<pre>2001年他回来了</pre>", "2001年他回来了。"],
    ['<font size="2">字'.repeat(600) + "<span hidden>藏</span>", "字".repeat(600)],
    [`<meta content="${"很长。".repeat(200)}"><img alt="${"长".repeat(9000)}">好`, "好"],
    ['<p title="x>引号没关。</p><p title="y">后话', "引号没关。/后话"],
    ['&lt;break time="9s"/&gt;<code>[p500]</code>', '＜break time="9s"/＞［p500］'],
  ])("case %#", (source, said) => expect(says("html", source)).toBe(said));

  it.each([
    '<a epub:type="noteref" href="#n">1</a>',
    '<a role="doc-noteref" href="notes.xhtml">一</a>',
    '<sup><a href="#x">2</a></sup>',
    '<a href="#x"><sup>(2)</sup></a>',
    '<a href="notes.html#a">[3]</a>',
    '<a href="#fn5">5</a>',
    '<sup><a href="#x"><span>[</span>1<span>]</span></a></sup>',
    "<sup><small>〔一〕</small></sup>",
    "<sup>4</sup>",
    "<sup>注1</sup>",
    '<span epub:type="pagebreak" title="12">12</span>',
    '<span class="pagenum">[Pg 12]</span>',
  ])("does not say the note call or page number %s", (call) => {
    expect(says("html", `他走${call}了，见第<a href="#ref3">3</a>章`)).toBe("他走了，见第3章");
  });

  it.each([
    "<header><h1>某网</h1></header>@<footer>版权</footer>",
    "<nav><a href=/>首页</a></nav>@<aside><article>推荐</article></aside><dialog>登录</dialog>",
    '<body class="has-sidebar"><div id="header">某网</div><ul role="navigation"><li>首页</ul>@<div class="box share-bar">分享</div>',
    '<td><a href="/">首页</a> | <a href="/a">新闻</a>&nbsp;<a href="/b"><b>体育</b></a></td>@',
    '<ul><li><a href="/">首页</a></li>\n<li><a href="/a">关于</a><li><a href="/b">联系</a></ul>@',
    "<header>没关上<nav>菜单@",
  ])("says the article alone of %s", (page) => {
    const article =
      "<article><header><h1>标题</h1></header><blockquote>名言<footer>某人</footer></blockquote></article>";
    expect(says("html", page.replace("@", article))).toBe("标题。/名言。/某人。");
  });

  it("says links that are words of a sentence, and a dialog that is open", () => {
    const links = ["中国", "北京", "海淀"].map((name) => `<a href="/">${name}</a>`).join("");
    expect(says("html", `<p>${links}很大</p><dialog open>提示</dialog>`)).toBe("中国北京海淀很大。/提示。");
  });

  it("says the headers and sidebars of a book, but not its footnotes", () => {
    const chapter =
      '<header>第一章</header><aside>小知识</aside><aside epub:type="footnote">注释</aside><nav>目录</nav>';
    expect(says("epub", chapter)).toBe("第一章。/小知识。");
  });

  it("says the text that htmlparser2 finds in a whole page", () => {
    const leaf = fc.constantFrom(
      "今天",
      "好。",
      "a b",
      "&lt;&#x597D;",
      "1 < 2",
      "<br>",
      "<!-- <p>注 -->",
      "<img alt='图>'>",
      "<script>a<b&&'</p>'</script>",
    );
    const name = fc.constantFrom("div", "p", "b", "LI", "td", "a", "h1", "my-card", "template", "svg");
    const attributes = fc.constantFrom("", ' title="甲>乙。"', " id=a\n class='b \"c\"' disabled", " href=/北京");
    const { nodes } = fc.letrec((tie) => ({
      nodes: fc.array(tie("node"), { maxLength: 4 }).map((all) => all.join("")),
      node: fc.oneof(
        { maxDepth: 4 },
        leaf,
        fc.tuple(name, attributes, tie("nodes")).map(([tag, rest, inner]) => `<${tag}${rest}>${inner}</${tag}>`),
      ),
    }));
    const words = (text) => text.replace(/[\s，；。]/g, "");
    const property = fc.property(nodes, (source) => {
      const page = parseDocument(source);
      DomUtils.findAll((element) => /^(?:script|template|svg)$/.test(element.name), page.children).forEach(
        DomUtils.removeElement,
      );
      expect(words(read("html", source).text)).toBe(words(DomUtils.textContent(page)));
    });
    fc.assert(property, RUNS);
  });

  it("maps an entity to its place, and a mark to the place before a tag", () => {
    const document = read("html", "<b>&#20320;</b>好");
    expect([sourceStart(document, 0), sourceEnd(document, 1), sourceStart(document, 1)]).toEqual([3, 11, 15]);
  });

  it("takes pinyin from ruby, and says no annotation", () => {
    const source =
      "<ruby>汉<rp>(</rp><rt>hàn</rt><rp>)</rp>字<rt>zì</rt></ruby><ruby>银行<rt>Yínháng</rt></ruby>" +
      "<ruby>的<rt>de</rt></ruby><ruby>猫<rt>ねこ</rt></ruby><ruby>人<rt>man</rt></ruby>";
    expect(says("html", source)).toBe("汉字银行的猫人");
    expect(readingsOf("html", source)).toEqual(["汉 hàn", "字 zì", "银行 yín háng", "的 de5"]);
  });
});

describe("ssml", () => {
  it.each([
    [
      '<?xml version="1.0"?>\n<speak version="1.0">\n <voice name="x">你\n  好</voice></speak>',
      '<voice name="x">你好</voice>',
    ],
    ["<speak><s>你好</s><s>再见！</s></speak>", "<s>你好。</s>/<s>再见！</s>"],
    ["甲&amp;乙<!-- 注 --><![CDATA[a<b]]><audio src='a'><desc>铃</desc></audio>", "甲&乙a<b<audio src='a'></audio>"],
  ])("%j", (source, said) => expect(says("ssml", source)).toBe(said));

  it("tells its own tags from escaped ones", () => {
    const { text, markup } = read("ssml", '甲<break time="1s"/>乙&lt;break/&gt;');
    expect(markup.map(({ start, end }) => text.slice(start, end))).toEqual(['<break time="1s"/>']);
  });

  it("pauses between two voices, but not where one quotes a word", () => {
    expect(read("ssml", "<voice>好</voice>\n<voice>是</voice>的<voice>A</voice>").fixed).toEqual([
      { offset: 16, level: 3 },
    ]);
  });

  it("allows no break where only text may stand", () => {
    expect(read("ssml", "<w>一二</w>三").fixed).toEqual([{ offset: 4, level: 0 }]);
  });

  it.each([
    ['alphabet="py" ph="yin2 hang2"', ["银行 yin2 hang2"]],
    ['alphabet="sapi" ph="yin 2 - hang 2"', ["银行 yin2 hang2"]],
    ['alphabet="x-amazon-pinyin" ph="yin2-hang0"', ["银行 yin2 hang5"]],
    ['alphabet="ipa" ph="in2 xan2"', []],
    ['ph="hang2"', []],
  ])("reads <phoneme %s>", (attributes, readings) => {
    expect(readingsOf("ssml", `去<phoneme ${attributes}>银行</phoneme>`)).toEqual(readings);
  });
});
