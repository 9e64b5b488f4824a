"""Writes a teacher's chances for each line of a text, as JSON Lines. A run that was cut off resumes."""

import argparse
import json
import math
import sys
import time
import warnings
from pathlib import Path

import torch

from corpus import read_lines, spoken_places
from network import LONGEST, Teacher, batches

BATCH_CHARACTERS = 1024
# Lines are sorted into batches this many at a time, and then written.
PAGE = 2000


def load(weights: Path) -> torch.nn.Module:
    """The teacher with its matrices in 8-bit integers, which label about half as fast again as bfloat16."""
    teacher = Teacher().eval()
    teacher.load_state_dict(torch.load(weights))
    quantisation = torch.ao.quantization
    layers = {"bert.encoder": quantisation.per_channel_dynamic_qconfig}
    with warnings.catch_warnings(action="ignore"):
        quantisation.quantize_dynamic(teacher, layers, inplace=True)  # type: ignore[no-untyped-call]
    return teacher


@torch.inference_mode()
def records_of(teacher: torch.nn.Module, texts: list[str]) -> str:
    # [gaps × 3]: the chance of each of levels 1 to 3, or of a higher one.
    at_least = teacher(texts).exp().flip(1).cumsum(1).flip(1)[:, 1:].double().round(decimals=3)
    each_text = at_least.split([len(spoken_places(text)) for text in texts])
    return "".join(
        json.dumps({"text": text, "chances": chances.tolist()}, ensure_ascii=False, separators=(",", ":")) + "\n"
        for text, chances in zip(texts, each_text, strict=True)
    )


def labelled_in(labels: Path) -> set[str]:
    """The texts of an earlier run. A last line that it did not finish is removed."""
    with labels.open("a+b") as file:
        file.seek(0)
        *lines, unfinished = file.read().split(b"\n")
        texts = {json.loads(line)["text"] for line in lines}
        file.truncate(file.tell() - len(unfinished))
    return texts


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("weights", type=Path, help="what train.py wrote")
    parser.add_argument("text", type=Path, help="one sentence a line")
    parser.add_argument("labels", type=Path, help="the file to write, or to add to")
    arguments = parser.parse_args()
    lines = read_lines(arguments.text)
    for number, line in enumerate(lines, 1):
        if len(line) > LONGEST:
            raise SystemExit(f"{arguments.text}:{number}: the line has over {LONGEST} characters")
    done = labelled_in(arguments.labels)
    texts = [line for line in dict.fromkeys(lines) if line not in done and spoken_places(line)]

    teacher = load(arguments.weights)
    characters, speed, started = 0, math.nan, time.process_time()
    for start in range(0, len(texts), PAGE):
        page = texts[start : start + PAGE]
        with arguments.labels.open("a", encoding="utf-8") as file:
            file.writelines(records_of(teacher, batch) for batch in batches(page, len, BATCH_CHARACTERS))
        characters += sum(map(len, page))
        speed = characters / (time.process_time() - started)
        print(f"{start + len(page)} of {len(texts)} lines", file=sys.stderr)
    print(f"{speed:.0f} characters a processor-second")


if __name__ == "__main__":
    main()
