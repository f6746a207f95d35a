"""Trains the line recogniser with the CTC loss (Graves and others, 2006)."""

import random
from typing import Iterator

import numpy as np
import torch
from torch import Tensor
from torch.nn import functional

from examples import Example, read_about, read_examples
from fit import fit, read_arguments
from network import Layer, Network

# Batches hold about this many columns of pixels, of lines that are about as wide as each other.
BATCH_WIDTH = 6000
# Each new shape of batch costs the convolution library a fresh plan.
WIDTH_STEP = 16
FRAMES_PER_STEP = 2
CONTEXT = 176


def layers(classes: int) -> list[Layer]:
    along = [Layer(CONTEXT, (1, 3), padding=(0, step), dilation=step, onto=4 + index) for index, step in enumerate((1, 2, 4))]
    return [
        Layer(16, (4, 4), (2, 2)),
        Layer(48, stride=(2, 2)),
        Layer(48, onto=1),
        Layer(80, stride=(2, 1)),
        Layer(CONTEXT, (4, 1), padding=(0, 0)),
        *along,
        Layer(FRAMES_PER_STEP * (classes + -classes % 4), (1, 1), padding=(0, 0)),
    ]


def batches(examples: list[Example]) -> list[list[Example]]:
    groups: dict[int, list[Example]] = {}
    for example in random.sample(examples, len(examples)):
        groups.setdefault(example.picture.shape[1] + -example.picture.shape[1] % WIDTH_STEP, []).append(example)
    sized = [(max(1, BATCH_WIDTH // width), group) for width, group in groups.items()]
    made = [group[at : at + size] for size, group in sized for at in range(0, len(group) - size + 1, size)]
    return random.sample(made, len(made))


def endless(examples: list[Example]) -> Iterator[list[Example]]:
    while True:
        yield from batches(examples)


def log_probabilities(network: Network, batch: list[Example]) -> Tensor:
    """By frame, line and class."""
    width = max(picture.shape[1] for picture, _ in batch)
    pictures = np.zeros((len(batch), 1, len(batch[0].picture), width + -width % WIDTH_STEP), np.float32)
    for index, (picture, _) in enumerate(batch):
        pictures[index, 0, :, : picture.shape[1]] = picture
    x = torch.from_numpy(pictures) / 256
    if network.training:
        # Heavier and lighter ink, so that a line looks new when it comes round again.
        x = x.pow(torch.exp(0.3 * torch.randn(len(batch), 1, 1, 1)))
    scores: Tensor = network(x.contiguous(memory_format=torch.channels_last))[:, :, 0].transpose(1, 2)
    return scores.reshape(len(batch), FRAMES_PER_STEP * scores.shape[1], -1).log_softmax(2).transpose(0, 1)


def loss_of(network: Network, batch: list[Example]) -> Tensor:
    answers = torch.from_numpy(np.concatenate([answer for _, answer in batch])).long()
    frames = torch.tensor([picture.shape[1] // FRAMES_PER_STEP for picture, _ in batch])
    lengths = torch.tensor([len(answer) for _, answer in batch])
    loss = functional.ctc_loss(log_probabilities(network, batch), answers, frames, lengths, reduction="sum", zero_infinity=True)
    return loss / len(answers)


@torch.no_grad()
def share_right(network: Network, examples: list[Example]) -> float:
    right = 0
    for example in examples:
        read = log_probabilities(network, [example])[:, 0].argmax(1).unique_consecutive()
        right += read[read > 0].tolist() == example.answer.tolist()
    return right / len(examples)


def main() -> None:
    arguments = read_arguments()
    random.seed(1)
    torch.manual_seed(1)
    network = Network(layers(read_about(arguments.folder)["classes"]))
    stream = endless(read_examples(arguments.folder, "train*.bin"))
    fit(network, lambda: loss_of(network, next(stream)), arguments)
    print(f"Unseen lines read exactly: {share_right(network, read_examples(arguments.folder, 'test.bin')):.3f}")


if __name__ == "__main__":
    main()
