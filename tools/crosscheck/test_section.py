"""Our section files, as xarray and SciPy see them."""

from pathlib import Path
from typing import Literal

import numpy as np
import pytest
import scipy.io
import xarray as xr
from numpy.testing import assert_allclose, assert_array_equal

from bridge import ours

IDS = ["Космос 1", "b"]
TIMES = ["1969-12-31T23:59:52.250", "1970-01-01T00:00:00.125"]
FN_MHZ = np.array([[1.5, np.nan], [6.1, np.nan], [4.25, 3.0]])
SOURCE = [[2, 0], [1, 0], [1, 1]]
PROVENANCE = {"version": "1.2", "method": "paper", "mg": 5, "project": "Пролёт №1", "note": ""}
SECTION = {
    "heightsKm": [100, 110, 120],
    "track": {
        "points": [
            {
                "timeMs": ms,
                "latDeg": lat,
                "lonDeg": -38,
                "altKm": 960,
                "mlatDeg": 9,
                "distanceKm": 0,
            }
            for ms, lat in [(-7750, 42.5), (125, 43.0)]
        ]
    },
    "columns": [
        {
            "id": IDS[0],
            "status": "ok",
            "flags": ["spread_echoes", "gap"],
            "bridged": [False, True, False],
            "foF2Mhz": 6.1,
            "foF2SigmaMhz": 0.02,
            "hmF2Km": 110,
            "hmF2SigmaKm": 3,
            "fnSigmaMhz": [None, 0.02, 0.01],
            "fnMhz": [1.5, 6.1, 4.25],
            "modelled": [True, False, False],
            "percentOfIri": [90, 100, 110],
        },
        {
            "id": IDS[1],
            "status": "no_peak",
            "flags": [],
            "bridged": [False, False, False],
            "foF2Mhz": None,
            "foF2SigmaMhz": None,
            "hmF2Km": None,
            "hmF2SigmaKm": None,
            "fnSigmaMhz": [None, None, 0.03],
            "fnMhz": [None, None, 3],
            "modelled": [False, False, False],
            "percentOfIri": [None, None, 80],
        },
    ],
}


@pytest.mark.parametrize("engine", ["netcdf4", "scipy"])
def test_xarray_opens_our_netcdf(tmp_path: Path, engine: Literal["netcdf4", "scipy"]) -> None:
    path = tmp_path / "section.nc"
    ours("sectionNetcdf", [path], section=SECTION, provenance=PROVENANCE)
    with xr.open_dataset(path, engine=engine) as data:
        assert data.attrs.items() >= {"Conventions": "CF-1.8", **PROVENANCE}.items()
        assert data.fn_mhz.dims == ("sounding", "h_km")
        assert set(data.fn_mhz.coords) >= {"h_km", "time", "lat", "lon", "mlat_deg", "id"}
        assert [data[name].units for name in ("fn_mhz", "ne_m3", "h_km")] == ["MHz", "m-3", "km"]
        assert_array_equal(data.fn_mhz.T, FN_MHZ)
        assert_array_equal(data.fn_sigma_mhz.sel(h_km=120), [0.01, 0.03])
        assert_array_equal(data[data.hmF2_km.ancillary_variables], [3, np.nan])
        assert_allclose(data.ne_m3.T, 1.24e10 * FN_MHZ**2)
        assert_array_equal(data.percent_of_iri.sel(h_km=120), [110, 80])
        assert_array_equal(data.foF2_mhz, [6.1, np.nan])
        assert_array_equal(data.time, np.array(TIMES, "datetime64[ms]"))
        assert_array_equal(data.lat, [42.5, 43])
        assert_array_equal(data.id, IDS)
        assert_array_equal(data.status, ["ok", "no_peak"])
        assert_array_equal(data.quality, ["doubtful", "good"])
        assert_array_equal(data["flags"], ["spread_echoes gap", ""])
        assert_array_equal(data["source"].T, SOURCE)
        assert data["source"].flag_meanings == "unknown measured modelled"
        assert_array_equal(data["source"].flag_values, [0, 1, 2])


def test_scipy_reads_our_section(tmp_path: Path) -> None:
    path = tmp_path / "section.mat"
    ours("sectionMat", [path], section=SECTION, provenance=PROVENANCE)
    data = scipy.io.loadmat(path, simplify_cells=True)
    assert_array_equal(
        np.where(data["fn_mhz"] == data["fill_value"], np.nan, data["fn_mhz"]), FN_MHZ
    )
    assert_array_equal(data["source"], SOURCE)
    assert_array_equal(data["h_km"], [100, 110, 120])
    assert list(data["id"]) == IDS
    assert list(data["time"]) == [f"{time}Z" for time in TIMES]
    assert [data["ionowave"][key] for key in ("content", "project")] == ["section", "Пролёт №1"]
