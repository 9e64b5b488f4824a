"""For each JSON pair of a sentence and its transcript on standard input, writes its errors and its length."""

import json
import re
import sys
import unicodedata
import warnings

import cn2an
from opencc import OpenCC
from pypinyin import lazy_pinyin
from rapidfuzz.distance import Levenshtein

TO_SIMPLIFIED = OpenCC("t2s")


def tokens_of(text: str, by_letter: bool) -> list[str]:
    """Toneless syllables and English words or letters, so that script, homophones and punctuation do not count.

    Whisper writes a number in digits or in characters. cn2an, which is misaki's normaliser, brings both to one form.
    """
    plain = TO_SIMPLIFIED.convert(unicodedata.normalize("NFKC", text))
    with warnings.catch_warnings(action="ignore"):
        spelled = cn2an.transform(re.sub(r"(?<=\d),(?=\d{3})|\s", "", plain), "an2cn")
    letters = re.sub(r"[^a-z\u4e00-\u9fff]", "", spelled.lower()).replace("两", "二")
    return list(lazy_pinyin(letters, errors=list if by_letter else "default"))


def count(pair: list[str], by_letter: bool) -> dict[str, int]:
    sentence, transcript = (tokens_of(text, by_letter) for text in pair)
    # A transcript that repeats itself must not outweigh the other sentences.
    return {"errors": min(Levenshtein.distance(sentence, transcript), len(sentence)), "tokens": len(sentence)}


def main() -> None:
    for line in sys.stdin:
        pair = json.loads(line)
        print(json.dumps({"byWord": count(pair, by_letter=False), "byLetter": count(pair, by_letter=True)}))


if __name__ == "__main__":
    main()
