"""Times one piece of work on each side. run.ts has the same clock for ours."""

import json
import subprocess
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]

BUNDLE = Path(__file__).resolve().parents[2] / "node_modules/.cache/peers/run.js"
BATCHES = 12
BATCH_MS = 100


@dataclass
class Contest:
    work: str
    peer_ms: float
    our_ms: float
    target: float
    answers: str
    agree: bool

    @property
    def is_met(self) -> bool:
        return self.peer_ms >= self.target * self.our_ms

    def cells(self) -> list[str]:
        figures = [self.peer_ms, self.our_ms, self.peer_ms / self.our_ms]
        return [
            self.work,
            *(f"{float(f'{figure:.3g}'):g}" for figure in figures),
            f"{self.target:g}" + ("" if self.is_met else ", **missed**"),
            self.answers + ("" if self.agree else ", **too far apart**"),
        ]


def cpu_ms(work: Callable[[], object], batches: int = BATCHES) -> float:
    """The CPU time of a call in the quickest batch, which start-up and load touched least."""
    least = np.inf
    for _ in range(batches):
        start, calls, spent_ms = time.process_time(), 0, 0.0
        while spent_ms < BATCH_MS:
            work()
            calls += 1
            spent_ms = 1000 * (time.process_time() - start)
        least = min(least, spent_ms / calls)
    return least


def ours(work: str, **inputs: Any) -> tuple[float, Any]:
    """The CPU time of one call in Ionowave, and its answer."""
    request = {"work": work, "batches": BATCHES, "batchMs": BATCH_MS, "inputs": inputs}
    run = subprocess.run(
        ["node", str(BUNDLE)],
        input=json.dumps(request, default=np.ndarray.tolist),
        stdout=subprocess.PIPE,
        encoding="utf-8",
        check=True,
    )
    reply = json.loads(run.stdout)
    return reply["ms"], reply["answer"]
