"""The training loop that both models share."""

import argparse
import time
from pathlib import Path
from typing import Callable

import torch
from torch import Tensor

from network import Network

MATRIX_RATE = 0.02
OTHER_RATE = 0.004
MOMENTUM = 0.93
WEIGHT_DECAY = 0.02
WARM_UP_STEPS = 100
SETTLING = 0.35
CHECKPOINT_SECONDS = 120


def read_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser()
    parser.add_argument("folder", type=Path, help="holds train*.bin and test.bin, and gets the checkpoint")
    parser.add_argument("weights", type=Path, help="the file to write")
    parser.add_argument("--minutes", type=float, required=True)
    parser.add_argument("--threads", type=int, default=2)
    parser.add_argument("--resume", type=float, metavar="RATE", help="go on from the checkpoint at this share of the rate")
    return parser.parse_args()


def orthogonalised(matrix: Tensor) -> Tensor:
    """The Newton-Schulz iteration of the Muon optimiser (Keller Jordan and others, 2024)."""
    is_tall = matrix.shape[0] > matrix.shape[1]
    x: Tensor = (matrix.T if is_tall else matrix) / (matrix.norm() + 1e-7)
    for _ in range(4):
        gram = x @ x.T
        x = torch.addmm(x, torch.addmm(gram, gram, gram, beta=-4.775, alpha=2.0315), x, beta=3.4445)
    return x.T if is_tall else x


def fit(network: Network, next_loss: Callable[[], Tensor], arguments: argparse.Namespace) -> None:
    """Trains for the given time and writes the weights. Muon moves the inner layers, and Adam all else.

    After the first part of a first run, the normalisations stay as they will be in use. Otherwise a network learns
    from its batch's own statistics, such as how long the lines in it are.
    """
    torch.set_num_threads(arguments.threads)
    torch.set_flush_denormal(True)
    checkpoint = arguments.folder / "checkpoint.pt"
    if arguments.resume is not None:
        network.load_state_dict(torch.load(checkpoint))
    network.to(memory_format=torch.channels_last)  # type: ignore[call-overload]
    velocities = {layer.weight: torch.zeros_like(layer.weight) for layer in list(network.convolutions)[1:-1]}
    adam = torch.optim.Adam([one for one in network.parameters() if one not in velocities], betas=(0.9, 0.98))
    started = saved = time.monotonic()
    steps, recent = 0, []
    while (done := (time.monotonic() - started) / (60 * arguments.minutes + 1e-9)) < 1:
        steps += 1
        network.norms.train(done < SETTLING and arguments.resume is None)
        share = (arguments.resume or 1) * min(steps / WARM_UP_STEPS, 1.2 * (1 - done) + 0.005, 1)
        loss = next_loss()
        network.zero_grad(set_to_none=True)
        loss.backward()
        adam.param_groups[0]["lr"] = share * OTHER_RATE
        adam.step()
        with torch.no_grad():
            for weight, velocity in velocities.items():
                velocity.mul_(MOMENTUM).add_(weight.grad)
                update = orthogonalised(weight.grad.add(velocity, alpha=MOMENTUM).flatten(1))
                weight.mul_(1 - share * MATRIX_RATE * WEIGHT_DECAY).sub_(update.reshape(weight.shape), alpha=share * MATRIX_RATE)
        recent.append(float(loss))
        if time.monotonic() - saved > CHECKPOINT_SECONDS:
            print(f"{done:4.0%}  step {steps}  loss {sum(recent) / len(recent):.4f}", flush=True)
            torch.save(network.state_dict(), checkpoint)
            network.export(arguments.folder / "checkpoint.weights")
            saved, recent = time.monotonic(), []
    torch.save(network.state_dict(), checkpoint)
    network.eval().export(arguments.weights)
