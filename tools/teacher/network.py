"""BERT with one token for each character, and a linear layer over the two states at each gap."""

from collections.abc import Callable, Iterator, Sequence
from typing import TypeVar

import torch
from transformers import BertModel, BertTokenizer, logging

from corpus import HIGHEST, spoken_places

BERT = "google-bert/bert-base-chinese"
REVISION = "8f23c25b06e129b6c986331a13d8d025a92cf0ea"
# BERT has 512 positions, of which two hold [CLS] and [SEP].
LONGEST = 510
# The vocabulary lacks these common marks.
SUBSTITUTES = str.maketrans("“”‘’—…", "「」『』－⋯")

Item = TypeVar("Item")


class Teacher(torch.nn.Module):
    def __init__(self) -> None:
        super().__init__()
        logging.set_verbosity_error()  # type: ignore[no-untyped-call]
        logging.disable_progress_bar()  # type: ignore[no-untyped-call]
        self.vocabulary: dict[str, int] = BertTokenizer.from_pretrained(BERT, revision=REVISION).get_vocab()
        # Dropout on the attention is slow on a CPU.
        self.bert = BertModel.from_pretrained(
            BERT, revision=REVISION, add_pooling_layer=False, attention_probs_dropout_prob=0.0
        )
        self.output = torch.nn.Linear(2 * self.bert.config.hidden_size, HIGHEST + 1)

    def tokens_of(self, text: str) -> list[int]:
        tokens = ["[CLS]", *(character.lower() for character in text.translate(SUBSTITUTES)), "[SEP]"]
        return [self.vocabulary.get(token, self.vocabulary["[UNK]"]) for token in tokens]

    def forward(self, texts: Sequence[str]) -> torch.Tensor:
        """[gaps × 4]: the log-chance of each level after every spoken character of the texts, in order."""
        tokens = torch.nn.utils.rnn.pad_sequence([torch.tensor(self.tokens_of(text)) for text in texts], True)
        states = self.bert(input_ids=tokens, attention_mask=tokens > 0).last_hidden_state
        rows, places = torch.tensor([(row, at + 1) for row, text in enumerate(texts) for at in spoken_places(text)]).T
        scores: torch.Tensor = self.output(torch.cat([states[rows, places], states[rows, places + 1]], 1))
        return scores.float().log_softmax(1)


def batches(items: Sequence[Item], length: Callable[[Item], int], characters: int) -> Iterator[list[Item]]:
    """Items of like length go together, so that little is padding."""
    batch: list[Item] = []
    for item in sorted(items, key=length):
        if batch and (len(batch) + 1) * length(item) > characters:
            yield batch
            batch = []
        batch.append(item)
    if batch:
        yield batch
