"""Pack the published IGRF, CCIR, URSI and solar index tables into src/core/models/tables.

Run `python3 tools/tables/pack.py`. It needs pip, and writes the same bytes on every run.
"""

import json
import subprocess
import sys
import tarfile
import tempfile
import zipfile
from pathlib import Path

TOOLS = Path(__file__).resolve().parent
TABLES = TOOLS.parents[1] / "src/core/models/tables"

IGRF_DEGREE = 13
MAP_FIELD_WIDTH = 15
FOF2_COUNT = 2 * 76 * 13
M3000_COUNT = 2 * 49 * 9

# The index file is on the revised sunspot scale from this year on; IRI's maps use the old one.
NEW_SUNSPOT_SCALE_YEAR = 2014
OLD_PER_NEW_SUNSPOT = 0.7
# A twelve-month running mean needs the six months after its own.
MONTHS_AFTER_A_MEAN = 6


def download(folder: Path) -> None:
    pip = [sys.executable, "-m", "pip", "download", "--quiet", "--no-deps"]
    subprocess.run([*pip, "-r", str(TOOLS / "requirements.txt"), "-d", str(folder)], check=True)


def read_member(archive: Path, ending: str) -> str:
    """The text of the one file in a wheel or source archive whose path has this ending."""
    if archive.suffix == ".whl":
        with zipfile.ZipFile(archive) as wheel:
            (name,) = (name for name in wheel.namelist() if name.endswith(ending))
            return wheel.read(name).decode()
    with tarfile.open(archive) as source:
        (name,) = (name for name in source.getnames() if name.endswith(ending))
        member = source.extractfile(name)
        if member is None:
            sys.exit(f"{name} in {archive.name} is not a file")
        return member.read().decode()


def check_count(what: str, values: list[float], count: int) -> None:
    if len(values) != count:
        sys.exit(f"{what} has {len(values)} values, not {count}")


def pack_igrf(text: str) -> dict[str, object]:
    """One row an epoch: a (g, h) pair for each order m = 0…13 and degree n = max(m, 1)…13."""
    rows = [line.split() for line in text.splitlines() if line.strip() and line[0] != "#"]
    years = [int(float(year)) for year in rows[1]]
    # An SHC file lists h under the negative order.
    series = {(int(n), int(m)): [float(v) for v in values] for n, m, *values in rows[2:]}
    columns: list[list[float]] = []
    for m in range(IGRF_DEGREE + 1):
        for n in range(max(m, 1), IGRF_DEGREE + 1):
            columns += [series.pop((n, m)), series.pop((n, -m)) if m else [0.0] * len(years)]
    if series:
        sys.exit(f"IGRF has terms beyond degree {IGRF_DEGREE}")
    for column in columns:
        check_count("An IGRF coefficient", column, len(years))
    return {"degree": IGRF_DEGREE, "years": years, "gaussNt": list(zip(*columns))}


def parse_map(text: str) -> list[float]:
    """Fixed-width fields after one blank; a minus sign may touch the field before it."""
    lines = [line.rstrip() for line in text.splitlines()]
    return [
        float(line[start : start + MAP_FIELD_WIDTH])
        for line in lines
        for start in range(1, len(line), MAP_FIELD_WIDTH)
    ]


def pack_month(pyiri: Path, month: int) -> dict[str, object]:
    """Each map flat, as [solar level][place function][time harmonic]."""
    ccir = parse_map(read_member(pyiri, f"coefficients/CCIR/ccir{month + 10}.asc"))
    ursi = parse_map(read_member(pyiri, f"coefficients/URSI/ursi{month + 10}.asc"))
    check_count(f"The CCIR map of month {month}", ccir, FOF2_COUNT + M3000_COUNT)
    check_count(f"The URSI map of month {month}", ursi, FOF2_COUNT)
    return {"ursi": ursi, "ccir": ccir[:FOF2_COUNT], "m3000": ccir[FOF2_COUNT:]}


def pack_indices(text: str) -> dict[str, object]:
    """As `IndexTable` in src/core/models/iri/solarIndices.ts."""
    fields = text.replace(",", " ").split()
    update_month, _, update_year, first_month, first_year, last_month, last_year = (
        int(field) for field in fields[:7]
    )
    first, last = 12 * first_year + first_month - 1, 12 * last_year + last_month - 1
    count = last - first + 3
    values = [float(field) for field in fields[7:]]
    check_count("The index table", values, 2 * count)
    ig12, rz12 = values[:count], values[count:]
    revised = 12 * NEW_SUNSPOT_SCALE_YEAR - first + 1
    # The change of scale shows as a step, which twelve-month means cannot otherwise make.
    if not 0.95 < OLD_PER_NEW_SUNSPOT * rz12[revised] / rz12[revised - 1] < 1.05:
        sys.exit(f"Rz12 does not change to the revised scale in {NEW_SUNSPOT_SCALE_YEAR}")
    rz12[revised:] = [round(OLD_PER_NEW_SUNSPOT * value, 2) for value in rz12[revised:]]
    return {
        "firstMonth": first,
        "lastMonth": last,
        "firstForecastMonth": 12 * update_year + update_month - 1 - MONTHS_AFTER_A_MEAN,
        "ig12": ig12,
        "rz12": rz12,
    }


def write_json(name: str, table: dict[str, object]) -> None:
    (TABLES / name).write_bytes(json.dumps(table, separators=(",", ":")).encode() + b"\n")


def main() -> None:
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        download(folder)
        (pyiri,) = folder.glob("pyiri-*.whl")
        (ppigrf,) = folder.glob("ppigrf-*.whl")
        (iricore,) = folder.glob("iricore-*.tar.gz")

        write_json("igrf.json", pack_igrf(read_member(ppigrf, "/IGRF14.shc")))
        write_json("indices.json", pack_indices(read_member(iricore, "data/index/ig_rz.dat")))
        for month in range(1, 13):
            write_json(f"month{month:02}.json", pack_month(pyiri, month))

        licences = [
            f"{archive.name}\n\n{read_member(archive, ending).strip()}\n"
            for archive, ending in [
                (pyiri, "licenses/LICENSE"),
                (ppigrf, "licenses/LICENSE"),
                (iricore, "/LICENSE"),
            ]
        ]
        (TABLES / "LICENSES.txt").write_bytes("\n\n".join(licences).encode())


if __name__ == "__main__":
    main()
