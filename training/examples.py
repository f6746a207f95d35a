"""Reads the examples that examples.ts writes."""

import json
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

HEADER_BYTES = 12


class Example(NamedTuple):
    picture: NDArray[np.uint8]
    answer: NDArray[np.int32]


def read_examples(folder: Path, pattern: str) -> list[Example]:
    examples = []
    for path in sorted(folder.glob(pattern)):
        data = np.asarray(np.memmap(path, np.uint8, "r"))
        at = 0
        while at < len(data):
            width, height, words = data[at : at + HEADER_BYTES].view(np.int32).tolist()
            middle = at + HEADER_BYTES + width * height
            picture = data[at + HEADER_BYTES : middle].reshape(height, width)
            at = middle + 4 * words
            examples.append(Example(picture, data[middle:at].view(np.int32)))
    return examples


def read_about(folder: Path) -> Any:
    return json.loads((folder / "test.bin.json").read_text())
