"""The virtual depths of a 22-point X trace, against PyRayHF."""

from collections.abc import Callable, Iterator
from functools import partial

import numpy as np
from PyRayHF import library as ray
from scipy.optimize import brentq

from .contest import Contest, Floats, cpu_ms, ours

WITHIN_KM = 0.25
FOF2_MHZ, PEAK_DEPTH_KM, SCALE_HEIGHT_KM, FH_SAT_MHZ, THETA_DEG = 8.0, 650.0, 75.0, 0.9, 30.0

# The settings tried for PyRayHF: steps of the profile's table, and of its own integration.
TABLE_STEPS_KM = [2, 1, 0.5, 0.25, 0.125, 0.0625]
POINTS = np.geomspace(200, 200_000, 61).astype(int)


def fn_mhz(depth_km: Floats) -> Floats:
    y = (PEAK_DEPTH_KM - depth_km) / SCALE_HEIGHT_KM
    return FOF2_MHZ * np.exp((1 - y - np.exp(-y)) / 4)


def fh_mhz(depth_km: Floats) -> Floats:
    return FH_SAT_MHZ * (7300 / (7300 - depth_km)) ** 3


def cutoff_mhz(depth_km: Floats) -> Floats:
    return fh_mhz(depth_km) / 2 + np.hypot(fn_mhz(depth_km), fh_mhz(depth_km) / 2)


def converged_km(mhz: float, nodes: int) -> float:
    """PyRayHF's own group index by Gauss-Legendre, in t where depth = reflection - t**2."""
    reflection_km = brentq(lambda z: cutoff_mhz(z) - mhz, 0, PEAK_DEPTH_KM, xtol=1e-13)
    places, weights = np.polynomial.legendre.leggauss(nodes)
    t = np.sqrt(reflection_km) * (places + 1) / 2
    z = reflection_km - t * t
    _, index = ray.find_mu_mup((fn_mhz(z) / mhz) ** 2, fh_mhz(z) / mhz, THETA_DEG, "X")
    return float(np.sqrt(reflection_km) * np.sum(weights * index * t))


def operator(step_km: float, points: int) -> Callable[[Floats], Floats]:
    """PyRayHF sounds upward from its first height, so depth can stand for height."""
    z = np.arange(0, PEAK_DEPTH_KM + step_km, step_km, dtype=np.float64)
    tesla = 1e6 * fh_mhz(z) / ray.constants()[1]
    medium = {"den": ray.freq2den(1e6 * fn_mhz(z)), "bmag": tesla, "alt": z}
    angles = np.full_like(z, THETA_DEG)
    return partial(ray.vertical_forward_operator, **medium, bpsi=angles, mode="X", n_points=points)


def in_calls(depths_km: Callable[[Floats], Floats], mhz: Floats, calls: int) -> Floats:
    return np.concatenate([depths_km(part) for part in np.array_split(mhz, calls)])


def fewest_points(step_km: float, mhz: Floats, truth_km: Floats) -> int | None:
    """The last frequency is the hardest, and alone it rules out most settings cheaply."""
    for points in POINTS:
        depths_km = operator(step_km, points)
        if all(np.all(abs(depths_km(mhz[i:]) - truth_km[i:]) <= WITHIN_KM) for i in (-1, 0)):
            return int(points)
    return None


def contests() -> Iterator[Contest]:
    first, critical = cutoff_mhz(np.array([0, PEAK_DEPTH_KM]))
    mhz = np.linspace(first, 0.99 * critical, 23)[1:]
    truth_km, finer_km = (np.array([converged_km(f, n) for f in mhz]) for n in (64, 128))
    if np.max(abs(truth_km - finer_km)) > 1e-3:
        raise RuntimeError("The reference depths have not converged.")

    # Several calls can beat one, as their arrays stay in the processor's cache.
    usages = {
        (step_km, points, calls): partial(in_calls, operator(step_km, points), mhz, calls)
        for step_km in TABLE_STEPS_KM
        if (points := fewest_points(step_km, mhz, truth_km))
        for calls in (1, 6, 22)
    }
    (step_km, points, calls), peer = min(usages.items(), key=lambda usage: cpu_ms(usage[1], 2))

    our_ms, our_km = ours(
        "forward",
        frequenciesMhz=mhz,
        chapman=[FOF2_MHZ, PEAK_DEPTH_KM, SCALE_HEIGHT_KM],
        dipole=[FH_SAT_MHZ, THETA_DEG],
    )
    peer_error, our_error = (np.max(abs(km - truth_km)) for km in (peer(), np.array(our_km, float)))
    yield Contest(
        f"22-point X trace (n_points {points}, {step_km} km table, {calls} calls)",
        cpu_ms(peer),
        our_ms,
        target=500,
        answers=f"worst error: peer {peer_error:.2g} km, ours {our_error:.1g} km",
        agree=bool(peer_error <= WITHIN_KM and our_error <= WITHIN_KM),
    )
