"""Profiles along a 49-point track, against PyIRI."""

from collections.abc import Iterator
from datetime import UTC, datetime
from functools import cache
from typing import Any
from unittest.mock import patch

import numpy as np
import PyIRI
from PyIRI import main_library as iri

from .contest import Contest, cpu_ms, ours

# PyIRI works out every time at every place, so one time for the whole track suits it best.
TIME = datetime(1988, 5, 31, 17, tzinfo=UTC)
LAT_DEG, LON_DEG = np.linspace(42, 64, 49), np.linspace(38, 46, 49)
HEIGHTS_KM = np.arange(100.0, 1001, 10)
F107 = 145.0
URSI = 1


def peer() -> Any:
    date = (TIME.year, TIME.month, TIME.day, np.array([float(TIME.hour)]))
    return iri.IRI_density_1day(*date, LON_DEG, LAT_DEG, HEIGHTS_KM, F107, PyIRI.coeff_dir, URSI)


def without_reading_ms() -> float:
    """PyIRI parses its tables in every call. Ours are read once, which counts as start-up."""
    read_table, tables = np.genfromtxt, {}

    def remembered(file: Any, **options: Any) -> Any:
        if file.name not in tables:
            tables[file.name] = read_table(file, **options)
        return tables[file.name]

    with (
        patch.object(iri, "read_ccir_ursi_coeff", cache(iri.read_ccir_ursi_coeff)),
        patch.object(np, "genfromtxt", remembered),
    ):
        return cpu_ms(peer)


def contests() -> Iterator[Contest]:
    f2, *_, density_m3 = peer()
    our_ms, profiles = ours(
        "iri",
        timeMs=1000 * TIME.timestamp(),
        latsDeg=LAT_DEG,
        lonsDeg=LON_DEG,
        heightsKm=HEIGHTS_KM,
        indices={"rz12": float(iri.F107_2_R12(F107)), "ig12": float(iri.F107_2_IG12(F107))},
    )
    our = {key: np.array([profile[key] for profile in profiles], float) for key in profiles[0]}
    # The two share the maps of the peak, but not the formulas for the layers' thickness. So only
    # the peaks can agree: foF2 is taken from each profile's densest height.
    fof2 = np.max(abs(np.sqrt(our["densitiesM3"].max(axis=1) / density_m3[0].max(axis=0)) - 1))
    hmf2_km = np.max(abs(our["hmF2Km"] - f2["hm"][0]))
    answers = f"foF2 within {fof2:.1%}, hmF2 within {hmf2_km:.1f} km"
    agree = bool(fof2 < 0.02 and hmf2_km < 10)
    work = f"{LAT_DEG.size} profiles of {HEIGHTS_KM.size} heights"
    yield Contest(
        f"{work}, its tables held in memory", without_reading_ms(), our_ms, 10, answers, agree
    )
    yield Contest(f"{work}, as it is shipped", cpu_ms(peer), our_ms, 10, answers, agree)
