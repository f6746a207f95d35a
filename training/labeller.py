"""Trains the ink labeller, a U-Net (Ronneberger, Fischer and Brox, 2015)."""

import math
import random
from typing import Any

import numpy as np
import torch
from torch import Tensor

from examples import Example, read_about, read_examples
from fit import fit, read_arguments
from network import Layer, Network

# Batches, as the number of crops and their side. A network that sees only small crops learns to lean on their borders.
BATCHES = [(4, 256), (2, 384), (2, 384), (1, 544)]
CELL = 2
# The last layer gives two by two cells at each step.
CELLS_PER_STEP = 4
# After the labels: the cosine and sine of the text's direction, its height, and the cosine and sine of twice the
# direction, which are known even where it is unclear which way along the line the text reads.
MEASURES = 5
# Thin things would count for little beside the fills, and detection rests on them.
WEIGHTS = {"tick": 5.0, "start": 4.0, "end": 3.0, "text": 4.0, "heading": 2.0, "presence": 5.0, "panel": 0.6, "lying": 0.3}
WEIGHTS |= {"line": 1.5, "marker": 2.0, "stems": 1.5, "stack": 1.5, "other": 1.5}
MEASURE_WEIGHT = 1.2


def layers(labels: int) -> list[Layer]:
    outputs = labels + MEASURES
    return [
        Layer(16, (4, 4), (2, 2)),
        Layer(48, stride=(2, 2)),
        Layer(48, onto=1),
        Layer(64, stride=(2, 2)),
        Layer(64, onto=3),
        Layer(96, stride=(2, 2)),
        Layer(96, onto=5),
        Layer(112, stride=(2, 2)),
        Layer(112, padding=(2, 2), dilation=2, onto=7),
        Layer(96, onto=6),
        Layer(64, onto=4),
        Layer(48, onto=2),
        Layer(64),
        Layer(CELLS_PER_STEP * (outputs + outputs % 2), (1, 1), padding=(0, 0)),
    ]


def random_crop(examples: list[Example], size: int) -> Example:
    """It may overhang the page, so that the edges of a diagram are seen as often as its middle."""
    while True:
        picture, answer = random.choice(examples)
        cells = answer.reshape(len(picture) // CELL, -1)
        side = size // CELL
        top, left = (max(0, min(length - side, random.randint(-side // 3, max(0, length - 2 * side // 3)))) for length in cells.shape)
        part = cells[top : top + side, left : left + side]
        if np.count_nonzero(part) > 0.03 * part.size or random.random() < 0.05:
            pixels = picture[CELL * top : CELL * top + size, CELL * left : CELL * left + size]
            return Example(
                np.pad(pixels, [(0, size - length) for length in pixels.shape]),
                np.pad(part, [(0, side - length) for length in part.shape]),
            )


def random_batch(examples: list[Example]) -> list[Example]:
    count, size = random.choice(BATCHES)
    return [random_crop(examples, size) for _ in range(count)]


def predict(network: Network, crops: list[Example]) -> tuple[Tensor, Tensor]:
    """The outputs, a row to a cell, and the true word of each cell in the same order."""
    # The root brings out pale grids and grounds.
    x = (torch.from_numpy(np.stack([picture for picture, _ in crops]))[:, None] / 256).sqrt()
    if network.training:
        x = x * (1 - 0.35 * torch.rand(len(crops), 1, 1, 1) ** 2)
    words = torch.from_numpy(np.stack([answer for _, answer in crops]))
    words = words.unflatten(2, (-1, 2)).unflatten(1, (-1, 2)).transpose(2, 3).flatten()
    scores: Tensor = network(x.contiguous(memory_format=torch.channels_last))
    return scores.permute(0, 2, 3, 1).reshape(len(words), -1), words


def label_bits(words: Tensor, count: int) -> Tensor:
    bits = np.unpackbits(words.numpy().view(np.uint8).reshape(-1, 4), axis=1, count=count, bitorder="little")
    return torch.from_numpy(bits).float()


def loss_of(network: Network, crops: list[Example], about: Any) -> Tensor:
    labels = about["labels"]
    scores, words = predict(network, crops)
    weights = torch.tensor([WEIGHTS.get(label, 1.0) for label in labels] + [0.0] * (scores.shape[1] - len(labels)))
    truth = label_bits(words, scores.shape[1])
    on_text = truth[:, labels.index("text")].nonzero()[:, 0]
    text = words[on_text]
    angle = ((text >> about["angleShift"]) & 255) * (2 * math.pi / 256)
    height = (((text >> about["heightShift"]) & 63) - about["heightZero"]) * about["heightStep"]
    measures = torch.stack([angle.cos(), angle.sin(), height, (2 * angle).cos(), (2 * angle).sin()], 1)
    with torch.no_grad():
        # The gradient of the cross-entropy, written out: autograd's own takes as long as all the convolutions.
        gradient = scores.sigmoid().sub_(truth).mul_(weights)
        error = scores[on_text, len(labels) : len(labels) + MEASURES] - measures
        gradient[on_text, len(labels) : len(labels) + MEASURES] = MEASURE_WEIGHT * (5 * error).clamp(-1, 1)
    stand_in = torch.dot(scores.flatten(), gradient.flatten()) / len(words)
    # Its value, which is only printed, is the mean size of the errors.
    return stand_in - stand_in.detach() + gradient.abs().sum() / len(words)


@torch.no_grad()
def report(network: Network, examples: list[Example], labels: list[str]) -> None:
    both, either = torch.zeros(len(labels)), torch.zeros(len(labels))
    for _ in range(300):
        scores, words = predict(network, random_batch(examples))
        found, truth = scores[:, : len(labels)] > 0, label_bits(words, len(labels)) > 0
        both += (found & truth).sum(0)
        either += (found | truth).sum(0)
    print("Intersection over union on unseen pages:", *(f"{name} {one:.2f}" for name, one in zip(labels, both / either)))


def main() -> None:
    arguments = read_arguments()
    random.seed(arguments.resume or 1)
    torch.manual_seed(1)
    about = read_about(arguments.folder)
    network = Network(layers(len(about["labels"])))
    torch.nn.init.constant_(network.convolutions[-1].bias, -1)
    examples = read_examples(arguments.folder, "train*.bin")
    fit(network, lambda: loss_of(network, random_batch(examples), about), arguments)
    report(network, read_examples(arguments.folder, "test.bin"), about["labels"])


if __name__ == "__main__":
    main()
