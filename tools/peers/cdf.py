"""Reading every variable of a CDF file, against cdflib."""

import hashlib
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import cdflib
import numpy as np
from cdflib.cdfwrite import CDF as Writer

from .contest import Contest, cpu_ms, ours

LINES, BINS = 1100, 223
SCALARS = ["satellite", "station_id", "mixed_mode", "year", "doy", "hr", "min", "swept_start"]


def write_ionogram(path: Path, gzip_level: int) -> None:
    """Noise in the layout of an ISIS-2 file with a whole sweep, big-endian as those are."""
    file = Writer(path, cdf_spec={"Majority": "row_major", "Encoding": Writer.NETWORK_ENCODING})

    def write(name: str, kind: str, data: Any, sizes: list[int]) -> None:
        spec = {"Variable": name, "Data_Type": getattr(Writer, kind), "Num_Elements": 1}
        spec |= {"Rec_Vary": len(data) == LINES, "Dim_Sizes": sizes, "Compress": gzip_level}
        file.write_var(spec, var_data=data)

    noise = np.random.default_rng(1).normal(40, 18, (LINES, BINS))
    write("ampl", "CDF_UINT1", noise.clip(0, 255).astype(np.uint8), [BINS])
    write("freq", "CDF_REAL8", np.linspace(0.1, 20, LINES), [])
    write("Epoch", "CDF_EPOCH", 6.23e13 + 22.2 * np.arange(LINES), [])
    for name, size in [("v_height", BINS), ("delay_time", BINS), ("freq_mark", 22)]:
        write(name, "CDF_REAL8", 15.0 * np.arange(size), [size])
    for value, name in enumerate(SCALARS):
        write(name, "CDF_INT4", np.array([value]), [])
    file.close()


def read(path: Path) -> dict[str, Any]:
    file = cdflib.CDF(path)
    info = file.cdf_info()
    return {name: file.varget(name) for name in info.zVariables + info.rVariables}


def contest(path: Path, name: str) -> Contest:
    our_ms, digests = ours("cdf", path=str(path))
    arrays = {key: np.asarray(values) for key, values in read(path).items()}
    same = [
        digests.get(key) == hashlib.sha256(array.astype(array.dtype.type).tobytes()).hexdigest()
        for key, array in arrays.items()
        if array.dtype.kind in "iufc"
    ]
    answers = f"{sum(same)} of {len(same)} numeric variables the same, bit for bit"
    work = f"{name}, {path.stat().st_size / 1000:.0f} kB"
    return Contest(work, cpu_ms(partial(read, path)), our_ms, 1, answers, all(same))


def contests(paths: list[Path]) -> Iterator[Contest]:
    with TemporaryDirectory() as folder:
        for gzip_level, name in [(6, "GZIP variables"), (0, "not compressed")]:
            path = Path(folder) / f"{gzip_level}.cdf"
            write_ionogram(path, gzip_level)
            yield contest(path, f"Simulated ionogram, {name}")
    for path in paths:
        yield contest(path, path.name)
