"""Reads yunlu's JSON Lines corpora as the range of levels that each gap may have."""

import json
import unicodedata
from dataclasses import dataclass
from pathlib import Path

HIGHEST = 3


@dataclass(frozen=True)
class Example:
    text: str
    # For each spoken character but the last: the lowest and the highest level that its gap may have.
    ranges: list[tuple[int, int]]


def is_spoken(character: str) -> bool:
    return unicodedata.category(character)[0] in "LN"


def spoken_places(text: str) -> list[int]:
    """A gap follows each letter and digit, as in @yunlu/core."""
    return [at for at, character in enumerate(text) if is_spoken(character)]


def level_range(level: int, partial: str | None) -> tuple[int, int]:
    """Partial labels say "this level or higher" (words), or mark only level 2 and up (phrases)."""
    if partial == "words" and level > 0:
        return level, HIGHEST
    if partial == "phrases" and level < 2:
        return 0, 1
    return level, level


def example_of(line: str) -> Example:
    record = json.loads(line)
    text: str = record["text"]
    # Offsets count UTF-16 units.
    ends = [len(text[: at + 1].encode("utf-16-le")) // 2 for at in spoken_places(text)]
    levels = [0] * len(ends)
    for found in record["breaks"]:
        gap = sum(end <= found["offset"] for end in ends) - 1
        if gap < 0:
            raise ValueError(f"the break at {found['offset']} has nothing spoken before it")
        levels[gap] = max(levels[gap], min(found["level"], HIGHEST))
    return Example(text, [level_range(level, record.get("partial")) for level in levels[:-1]])


def read_lines(path: Path) -> list[str]:
    try:
        return path.read_text("utf-8-sig").split("\n")
    except (OSError, UnicodeError) as error:
        raise SystemExit(f"{path}: {error}") from None


def read_examples(path: Path) -> list[Example]:
    examples = []
    for number, line in enumerate(read_lines(path), 1):
        try:
            if line.strip():
                examples.append(example_of(line))
        except (ValueError, KeyError, TypeError) as error:
            raise SystemExit(f"{path}:{number}: expected a JSON object with text and breaks ({error})") from None
    return [example for example in examples if example.ranges]
