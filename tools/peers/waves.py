"""The paper's wave fit, against SciPy's Nelder-Mead."""

from collections.abc import Iterator
from functools import partial

import numpy as np
from scipy.linalg.lapack import dposv
from scipy.optimize import minimize

from .contest import Contest, Floats, cpu_ms, ours

SCAN_STEP = 1 / 8


def fit_cycles(u: Floats, y: Floats, harmonics: int) -> Floats:
    """The frequencies, in cycles over the span, that leave the least of y.

    Each harmonic starts at the best step of one vectorised scan of what the others leave, and one
    descent follows. That is the least that finds this series' minimum; ours tries many starts.
    """
    turns, power = 2 * np.pi * u, y @ y

    def residuals(cycles: Floats) -> Floats:
        phases = cycles[:, None] * turns
        basis = np.concatenate([np.cos(phases), np.sin(phases)])
        left: Floats = y - dposv(basis @ basis.T, basis @ y)[1] @ basis
        return left

    def cost(cycles: Floats) -> float:
        left = residuals(cycles)
        return float(left @ left / power)

    grid = np.arange(1, (u.size - 1) / 2, SCAN_STEP)
    scan = np.exp(1j * grid[:, None] * turns)
    start = np.empty(0)
    for _ in range(harmonics):
        left = residuals(start) if start.size else y
        start = np.append(start, grid[np.argmax(abs(scan @ left))])
    simplex = np.vstack([start, start + SCAN_STEP / 2 * np.eye(harmonics)])
    options = {"initial_simplex": simplex, "xatol": 1e-7, "fatol": np.inf}
    return np.sort(minimize(cost, start, method="Nelder-Mead", options=options).x)


def contests() -> Iterator[Contest]:
    random = np.random.default_rng(1)
    x = np.linspace(38, 59, 49) + random.uniform(-0.05, 0.05, 49)
    y = 0.25 * np.cos(2 * np.pi * x / 9.7) + 0.12 * np.cos(2 * np.pi * x / 3.9 + 1)
    y += random.normal(0, 0.04, x.size)
    span = x[-1] - x[0]
    for harmonics, name in [(1, "one harmonic"), (2, "two harmonics")]:
        peer = partial(fit_cycles, (x - x[0]) / span, y, harmonics)
        our_ms, wavelengths = ours("waves", x=x, y=y, harmonics=harmonics)
        apart = np.max(abs(np.sort(span / np.array(wavelengths)) / peer() - 1))
        answers = f"wavelengths within {apart:.0e}"
        yield Contest(f"49 points, {name}", cpu_ms(peer), our_ms, 1, answers, bool(apart < 1e-5))
