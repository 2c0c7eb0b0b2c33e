"""Times Ionowave and its peers on the same work, and checks that their answers agree."""

import argparse
import platform
import sys
from collections.abc import Callable, Iterator
from importlib.metadata import version
from pathlib import Path

from . import cdf, forward, iri, waves
from .contest import Contest

PEERS = ["PyRayHF", "PyIRI", "SciPy", "cdflib"]


def main() -> int:
    parser = argparse.ArgumentParser(prog="tools/peers/run", description=__doc__)
    parser.add_argument("--only", choices=PEERS, action="append", help="one peer; may be repeated")
    parser.add_argument(
        "--cdf", type=Path, action="append", default=[], help="one more CDF file to read"
    )
    options = parser.parse_args()
    for path in options.cdf:
        if not path.is_file():
            parser.error(f"there is no file {path}")
    contests: dict[str, Callable[[], Iterator[Contest]]] = {
        "PyRayHF": forward.contests,
        "PyIRI": iri.contests,
        "SciPy": waves.contests,
        "cdflib": lambda: cdf.contests(options.cdf),
    }

    peers = options.only or PEERS
    print(", ".join([f"Python {platform.python_version()}", *(f"{p} {version(p)}" for p in peers)]))
    print("\n| Peer | Work | Peer, ms | Ours, ms | Ratio | Target | Answers |")
    print("| --- " * 7 + "|")
    passed = True
    for peer in peers:
        for contest in contests[peer]():
            print(f"| {peer} | {' | '.join(contest.cells())} |", flush=True)
            passed &= contest.agree and contest.is_met
    return 0 if passed else 1


sys.exit(main())
