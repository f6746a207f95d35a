"""A network as a list of convolutions, which src/core/page/network.ts runs from the file that `export` writes."""

import json
import math
import struct
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Optional

import torch
from torch import Tensor, nn
from torch.nn import functional

# Activations are 16-bit integers with this many bits after the point.
ACTIVATION_BITS = 8
# With more, a sum of products could leave 32 bits.
MOST_WEIGHT_BITS = 13
# Half precision nearly doubles the speed of training where the processor has it, and slows it elsewhere.
HAS_BFLOAT16 = Path("/proc/cpuinfo").exists() and "avx512_bf16" in Path("/proc/cpuinfo").read_text()


@dataclass(frozen=True)
class Layer:
    """It convolves the result of the layer before it. Pairs are height, then width."""

    channels: int
    kernel: tuple[int, int] = (3, 3)
    stride: tuple[int, int] = (1, 1)
    padding: tuple[int, int] = (1, 1)
    dilation: int = 1
    # The index of an earlier layer to add this one's result to, which is first enlarged if it is half as big.
    onto: Optional[int] = None


class Network(nn.Module):
    """Each layer but the last is normalised and rectified."""

    def __init__(self, layers: list[Layer]) -> None:
        super().__init__()
        self.layers = layers
        inputs = [1] + [layer.channels for layer in layers]
        self.convolutions = nn.ModuleList(
            nn.Conv2d(count, one.channels, one.kernel, one.stride, one.padding, one.dilation, bias=one is layers[-1])
            for count, one in zip(inputs, layers)
        )
        self.norms = nn.ModuleList(nn.BatchNorm2d(layer.channels, momentum=0.02) for layer in layers[:-1])

    def forward(self, x: Tensor) -> Tensor:
        with torch.autocast("cpu", torch.bfloat16, enabled=self.training and HAS_BFLOAT16):  # type: ignore[attr-defined]
            return self.scores(x).float()

    def scores(self, x: Tensor) -> Tensor:
        results: list[Tensor] = []
        for layer, convolution, norm in zip(self.layers, self.convolutions, self.norms):
            x = functional.relu(norm(convolution(x)), inplace=True)
            if layer.onto is not None:
                earlier = results[layer.onto]
                x = earlier + (x if x.shape == earlier.shape else functional.interpolate(x, scale_factor=2.0))
            results.append(x)
        scores: Tensor = self.convolutions[-1](x)
        return scores

    def folded(self, index: int) -> tuple[Tensor, Tensor]:
        """The weights and biases of a layer with its normalisation worked in."""
        convolution = self.convolutions[index]
        if index == len(self.norms):
            return convolution.weight, convolution.bias
        norm = self.norms[index]
        gain = norm.weight / (norm.running_var + norm.eps).sqrt()
        return convolution.weight * gain[:, None, None, None], norm.bias - norm.running_mean * gain

    @torch.no_grad()
    def export(self, path: Path) -> None:
        """Writes the length of a JSON header, the header, and each layer's 32-bit biases and 16-bit weights."""
        header, body = [], b""
        for index, layer in enumerate(self.layers):
            weights, biases = self.folded(index)
            shift = min(MOST_WEIGHT_BITS, math.floor(math.log2(32767 / float(weights.abs().max()))))
            # The kernel makes eight channels at a time, from one pair of inputs after another.
            pairs = weights.permute(0, 2, 3, 1).reshape(layer.channels // 8, 8, -1, 2).permute(0, 2, 1, 3)
            body += ((biases * 2**ACTIVATION_BITS + 0.5) * 2**shift).round().int().numpy().tobytes()
            body += (pairs * 2**shift).round().short().contiguous().numpy().tobytes()
            header.append({**asdict(layer), "shift": shift})
        text = json.dumps(header, separators=(",", ":")).encode()
        text += b" " * (-(len(text) + 4) % 16)
        path.write_bytes(struct.pack("<I", len(text)) + text + body)
