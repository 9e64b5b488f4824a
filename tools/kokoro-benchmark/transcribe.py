"""For each JSON path of a WAV file on standard input, writes what Whisper small hears to a .txt file beside it."""

import json
import logging
import sys
import wave
from pathlib import Path

import numpy as np
import torch
from numpy.typing import NDArray
from transformers import WhisperForConditionalGeneration, WhisperProcessor

MODEL = "openai/whisper-small"
RATE = 16_000
BATCH = 10
MOST_TOKENS = 80


def read_audio(path: Path) -> NDArray[np.float32]:
    """16-bit mono WAV at Whisper's rate. Cutting the spectrum resamples it without aliasing."""
    with wave.open(str(path)) as file:
        samples = np.frombuffer(file.readframes(file.getnframes()), dtype="<i2") / 32768
        length = len(samples) * RATE // file.getframerate()
    return np.asarray(np.fft.irfft(np.fft.rfft(samples), length) * length / len(samples), dtype=np.float32)


def main() -> None:
    torch.set_num_threads(1)
    logging.getLogger("transformers").setLevel(logging.ERROR)
    paths = [Path(json.loads(line)) for line in sys.stdin]
    processor = WhisperProcessor.from_pretrained(MODEL)
    model = WhisperForConditionalGeneration.from_pretrained(MODEL, dtype=torch.bfloat16)
    for start in range(0, len(paths), BATCH):
        batch = paths[start : start + BATCH]
        audio = [read_audio(path) for path in batch]
        features = processor.feature_extractor(audio, sampling_rate=RATE, return_tensors="pt").input_features
        tokens = model.generate(features.bfloat16(), language="zh", task="transcribe", max_new_tokens=MOST_TOKENS)
        for path, text in zip(batch, processor.tokenizer.batch_decode(tokens, skip_special_tokens=True), strict=True):
            path.with_suffix(".txt").write_text(text.strip(), encoding="utf-8")


if __name__ == "__main__":
    main()
