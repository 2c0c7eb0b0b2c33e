"""Our MAT reader and our traces file against SciPy."""

from pathlib import Path
from typing import Any

import numpy as np
import pytest
import scipy.io
from numpy.testing import assert_array_equal

from bridge import ours

PLACE = {"timeMs": 581101590250, "latDeg": 42.5, "lonDeg": -38.25, "altKm": 960}
POINTS = [
    {"mode": "X", "frequencyMhz": 1.25, "depthKm": 0},
    {"mode": "O", "frequencyMhz": 3.125, "depthKm": 700.1},
]
FRAMES = [
    {"name": "Космос-1809", "attributes": PLACE, "points": POINTS, "simulated": True},
    {"name": "🛰 é", "attributes": {}, "points": [], "simulated": False},
]


def assert_same(mine: Any, theirs: Any, where: str) -> None:
    if mine["kind"] == "other":
        assert mine["className"] in ("sparse", "function_handle"), where
        assert type(theirs) is not np.ndarray, where
        return
    if mine["kind"] == "char":
        rows = [row for row in theirs.ravel(order="F") if row.strip()]
        assert [row for row in mine["rows"] if row.strip()] == rows, where
        return
    assert tuple(mine["dims"]) == theirs.shape or theirs.size == 0 == min(mine["dims"]), where
    flat = theirs.ravel(order="F")
    if mine["kind"] == "numeric":
        assert_array_equal(mine["real"], flat.real, err_msg=where)
        assert_array_equal(mine.get("imaginary", 0), flat.imag, err_msg=where)
    elif mine["kind"] == "cell":
        for item, expected in zip(mine["items"], flat, strict=True):
            assert_same(item, expected, where)
    else:
        assert tuple(mine["fields"]) == (theirs.dtype.names or ()), where
        for name, items in mine["fields"].items():
            for item, expected in zip(items, flat[name], strict=True):
                assert_same(item, expected, f"{where}.{name}")


def assert_read_alike(paths: list[Path]) -> None:
    for path, mine in zip(paths, ours("readMat", paths), strict=True):
        theirs = {k: v for k, v in scipy.io.loadmat(path).items() if not k.startswith("__")}
        assert mine.keys() == theirs.keys(), (path, mine)
        for name, value in theirs.items():
            assert_same(mine[name], value, f"{path.name}: {name}")


def test_files_that_matlab_wrote() -> None:
    """SciPy ships them, from MATLAB 5.3 to 7.4. Those from Solaris are big-endian."""
    folder = Path(scipy.io.matlab.__file__).parent / "tests/data"
    paths = [path for path in sorted(folder.glob("test*_[567].*.mat")) if "hdf5" not in path.name]
    assert len(paths) > 60
    assert_read_alike(paths)
    others = [folder / "testhdf5_7.4_GLNX86.mat", folder / "testdouble_4.2c_SOL2.mat"]
    assert [read["problem"]["code"] for read in ours("readMat", others)] == ["mat_73", "mat_4"]


@pytest.mark.parametrize("compressed", [False, True])
def test_we_read_and_map_what_scipy_writes(tmp_path: Path, compressed: bool) -> None:
    path = tmp_path / "theirs.mat"
    trace = {"freq": [1250, 3125], "depth": [0, 700.1], "mode": ["X", "O"], "name": "Космос"}
    trace |= {"time": "1988-05-31T17:06:30.250Z", "lat": 42.5, "lon": -38.25, "alt": 960}
    cells = np.array([np.float32(1.5), "text", np.arange(24).reshape(2, 3, 4), 1j], dtype=object)
    scipy.io.savemat(path, {"trace": trace, "cells": cells}, do_compression=compressed)
    assert_read_alike([path])
    [read] = ours("openMat", [path])
    assert read["frames"] == [{"name": "Космос", "attributes": PLACE, "points": POINTS}]


def test_scipy_reads_our_traces_and_we_read_its_copy(tmp_path: Path) -> None:
    path, copy = tmp_path / "traces.mat", tmp_path / "copy.mat"
    ours("tracesMat", [path], frames=FRAMES, provenance={"version": "1.2", "mg": 5})
    read = scipy.io.loadmat(path, simplify_cells=True)
    first, second = read["ionograms"]
    assert read["ionowave"] == {"content": "traces", "version": "1.2", "mg": 5}
    assert [first["id"], second["id"]] == ["Космос-1809", "🛰 é"]
    assert first["time"] == "1988-05-31T17:06:30.250Z"
    assert first["datenum"] == pytest.approx(726254.71285011574, abs=1e-9)
    assert [first[key] for key in ("lat", "lon", "alt_km")] == [42.5, -38.25, 960]
    points = zip(first["mode"], first["f_mhz"], first["depth_km"], strict=True)
    assert list(points) == [("X", 1.25, 0), ("O", 3.125, 700.1)]
    assert second["lat"].size == second["f_mhz"].size == 0

    scipy.io.savemat(copy, {"ionograms": scipy.io.loadmat(path)["ionograms"]})
    assert ours("openMat", [copy])[0]["frames"] == FRAMES
