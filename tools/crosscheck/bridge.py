"""Calls the product's readers and writers through bridge.ts."""

import base64
import json
import subprocess
from pathlib import Path
from typing import Any

import numpy as np

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]


def _arrays(fields: dict[str, Any]) -> Any:
    if fields.keys() == {"dtype", "base64"}:
        return np.frombuffer(base64.b64decode(fields["base64"]), fields["dtype"])
    return fields


def ours(action: str, paths: list[Path], **details: Any) -> list[Any]:
    """The product's answer for each file."""
    requests = [{"action": action, "path": str(path), **details} for path in paths]
    run = subprocess.run(
        ["node", "--import", "tsx", str(HERE / "bridge.ts")],
        input=json.dumps(requests),
        stdout=subprocess.PIPE,
        encoding="utf-8",
        cwd=ROOT,
        check=True,
    )
    return list(json.loads(run.stdout, object_hook=_arrays))
