"""Our CDF reader against cdflib."""

import os
import subprocess
from itertools import product
from pathlib import Path
from typing import Any

import cdflib
import numpy as np
import pytest
from cdflib.cdfwrite import CDF as Writer
from numpy.testing import assert_allclose, assert_array_equal

from bridge import ROOT, ours

DATA = Path(os.environ.get("IONOWAVE_DATA", ROOT.parent / "shared/data"))


def assert_same(mine: Any, theirs: Any, where: str) -> None:
    expected = np.ravel(theirs)
    if expected.dtype.kind == "c":
        expected = expected.view(np.float64)
    assert len(mine) == expected.size, where
    if expected.size > 0:
        assert_array_equal(mine, expected, err_msg=where)
        assert isinstance(mine, list) or mine.dtype.name == expected.dtype.name, where


def assert_read_alike(paths: list[Path]) -> int:
    """Compares every variable and attribute, and returns the number of variables."""
    count = 0
    for path, mine in zip(paths, ours("readCdf", paths), strict=True):
        cdf = cdflib.CDF(path, string_encoding="latin-1")
        info = cdf.cdf_info()
        assert mine.get("names") == info.rVariables + info.zVariables, (path, mine)
        for name, variable in mine["variables"].items():
            where = f"{path.name}: {name}"
            values = np.asarray(cdf.varget(name))
            assert_same(variable["values"], values, where)
            shape = [variable["records"], *variable["shape"]]
            assert values.size == 0 or list(values.shape) in (shape, shape[1:]), where
            attributes = cdf.varattsget(name)
            assert variable["attributes"].keys() == attributes.keys(), where
            for key, value in attributes.items():
                assert_same(variable["attributes"][key], value, f"{where}.{key}")
            if variable["type"] in ("epoch", "epoch16", "tt2000") and values.size > 0:
                times = np.ravel(cdflib.cdfepoch.to_datetime(values))
                times_ms = times.astype("datetime64[us]").astype(np.int64) / 1000
                assert_allclose(mine["timesMs"][name], times_ms, rtol=0, atol=1, err_msg=where)
            count += 1
        for key, entries in cdf.globalattsget().items():
            for entry, value in zip(mine["attributes"][key], entries, strict=True):
                assert_same(entry, value, f"{path.name}: {key}")
    return count


@pytest.mark.skipif(not DATA.exists(), reason="the reference data are missing")
def test_reference_files() -> None:
    paths = [path for path in sorted(DATA.glob("cdf/*/*.cdf")) if path.name != "not_a_cdf.cdf"]
    assert assert_read_alike(paths) > 200


def write_sample(path: Path, encoding: int, whole: int, each: int) -> None:
    cdf = Writer(
        path, cdf_spec={"Majority": "row_major", "Encoding": encoding, "Compressed": whole}
    )
    cdf.write_globalattrs({"TITLE": {0: "A sample", 1: [1.5, "cdf_real8"]}})

    def write(name: str, data_type: int, data: Any, sizes: list[int], **more: Any) -> None:
        spec = {"Variable": name, "Data_Type": data_type, "Num_Elements": 1, "Rec_Vary": True}
        spec |= {"Dim_Sizes": sizes, "Compress": each, **more}
        cdf.write_var(spec, var_attrs={"UNITS": name}, var_data=data)

    # Enough records for an index of several levels.
    write("long", Writer.CDF_REAL8, np.arange(400_000.0).reshape(-1, 2, 4), [2, 4])
    for name in ("INT1", "INT2", "INT4", "INT8", "UINT1", "UINT2", "UINT4", "REAL4"):
        write(name, getattr(Writer, f"CDF_{name}"), np.arange(6).reshape(2, 3) * 25, [3])
    days = [[year, month, 1, 0, 0, 1, 250] for year in range(1961, 2021) for month in (1, 6, 7, 12)]
    write("epoch", Writer.CDF_EPOCH, cdflib.cdfepoch.compute_epoch(days), [])
    tt2000 = cdflib.cdfepoch.compute_tt2000([[*day, 0, 0] for day in days])
    write("tt2000", Writer.CDF_TIME_TT2000, tt2000, [])
    for sparse in ("pad_sparse", "prev_sparse"):
        stored = [[2, 3, 7], np.array([5, 6, 7], np.uint8)]
        write(sparse, Writer.CDF_UINT1, stored, [], Sparse=sparse, Pad=np.array([9], np.uint8))
    cdf.close()


def test_files_that_cdflib_writes(tmp_path: Path) -> None:
    forms = list(product([Writer.NETWORK_ENCODING, Writer.IBMPC_ENCODING], [0, 1], [0, 1]))
    paths = [tmp_path / f"{i}.cdf" for i in range(len(forms))]
    for path, form in zip(paths, forms, strict=True):
        write_sample(path, *form)
    assert assert_read_alike(paths) == 13 * len(forms)


def test_the_unit_tests_ionogram(tmp_path: Path) -> None:
    """It is CDF 2.6, big-endian, with GZIP variables, as real ISIS-2 files are reported to be."""
    script = "import('./test/files/cdf.ts').then((m) => process.stdout.write(m.ionogramCdf()))"
    path = tmp_path / "ionogram.cdf"
    path.write_bytes(subprocess.check_output(["node", "--import", "tsx", "-e", script], cwd=ROOT))
    assert assert_read_alike([path]) == 17
