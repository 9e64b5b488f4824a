"""Fine-tunes BERT on a corpus of prosodic breaks."""

import argparse
import random
import sys
from pathlib import Path

import torch

from corpus import HIGHEST, Example, read_examples
from network import LONGEST, Teacher, batches

FROZEN_LAYERS = 4
RATE, OUTPUT_RATE = 1e-4, 1e-3
BATCH_CHARACTERS = 512
WARM_UP_SHARE = 0.06


def loss_of(teacher: Teacher, batch: list[Example]) -> torch.Tensor:
    """Minus the log-chance that each gap's level is in its range. A text's last gap may have any."""
    low, high = torch.tensor([each for example in batch for each in [*example.ranges, (0, HIGHEST)]]).T
    levels = torch.arange(HIGHEST + 1)
    outside = (levels < low[:, None]) | (levels > high[:, None])
    # bfloat16 is several times faster where the processor has it, and slower where it is emulated.
    with torch.autocast("cpu", torch.bfloat16, enabled=torch.cpu._is_avx512_bf16_supported()):
        chances: torch.Tensor = teacher([example.text for example in batch])
    return -chances.masked_fill(outside, -torch.inf).logsumexp(1).sum() / BATCH_CHARACTERS


def train(examples: list[Example], epochs: int, seed: int) -> Teacher:
    torch.manual_seed(seed)
    order = random.Random(seed)
    teacher = Teacher().train()
    for frozen in [teacher.bert.embeddings, *teacher.bert.encoder.layer[:FROZEN_LAYERS]]:
        frozen.requires_grad_(False).eval()

    steps: list[list[Example]] = []
    for _ in range(epochs):
        epoch = list(batches(order.sample(examples, len(examples)), lambda each: len(each.text), BATCH_CHARACTERS))
        steps += order.sample(epoch, len(epoch))

    learning = [weights for weights in teacher.bert.parameters() if weights.requires_grad]
    groups = [{"params": learning, "lr": RATE}, {"params": teacher.output.parameters(), "lr": OUTPUT_RATE}]
    optimiser = torch.optim.AdamW(groups, fused=True)
    schedule = torch.optim.lr_scheduler.LambdaLR(
        optimiser, lambda step: min((step + 1) / (WARM_UP_SHARE * len(steps)), 1 - step / len(steps))
    )
    for step, batch in enumerate(steps, 1):
        loss = loss_of(teacher, batch)
        torch.autograd.backward(loss)
        torch.nn.utils.clip_grad_norm_(learning, 1.0)
        optimiser.step()
        optimiser.zero_grad()
        schedule.step()
        if step % 25 == 0:
            print(f"step {step} of {len(steps)}: loss {loss.item():.3f}", file=sys.stderr)
    return teacher


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpus", type=Path, help="JSON Lines, as `yunlu convert` writes them")
    parser.add_argument("weights", type=Path, help="the file to write")
    parser.add_argument("--epochs", type=int, default=3)
    parser.add_argument("--seed", type=int, default=1)
    arguments = parser.parse_args()
    examples = read_examples(arguments.corpus)
    if not examples or any(len(example.text) > LONGEST for example in examples):
        raise SystemExit(f"{arguments.corpus}: expected utterances of 2 to {LONGEST} characters")
    unfinished = arguments.weights.with_suffix(".part")
    torch.save(train(examples, arguments.epochs, arguments.seed).state_dict(), unfinished)
    unfinished.replace(arguments.weights)


if __name__ == "__main__":
    main()
