"""For each JSON string on standard input, writes misaki's phonemes for Kokoro v1.0 and the pinyin behind them."""

import json
import logging
import re
import sys

import jieba
from misaki.zh import ZHG2P
from pypinyin import Style, lazy_pinyin


def pinyin_of(text: str) -> list[str]:
    """misaki does not return its pinyin, so this takes the same steps: jieba's words, then pypinyin on each."""
    words = [word for run in re.findall(r"[\u4e00-\u9fff]+", text) for word in jieba.lcut(run)]
    return [syllable for word in words for syllable in lazy_pinyin(word, Style.TONE3, neutral_tone_with_five=True)]


def main() -> None:
    jieba.setLogLevel(logging.ERROR)
    g2p = ZHG2P()
    for line in sys.stdin:
        text = json.loads(line)
        print(json.dumps({"phonemes": g2p(text)[0], "pinyin": " ".join(pinyin_of(text))}))


if __name__ == "__main__":
    main()
