#!/usr/bin/env python3
"""Compares the JSON of two builds, and prints where it differs: same_json.py LINUX WINDOWS"""

import json
import math
import sys
from collections.abc import Iterator
from pathlib import Path

# The two C libraries round logarithms differently, so a fit may stop one step apart.
TOLERANCE = 1e-4
# These tell of the run, and not of the data.
OF_THE_RUN = {"seconds", "iterations"}


def differences(linux: object, windows: object, place: str) -> Iterator[str]:
    if isinstance(linux, dict) and isinstance(windows, dict) and linux.keys() == windows.keys():
        for key in linux.keys() - OF_THE_RUN:
            yield from differences(linux[key], windows[key], f"{place}.{key}")
    elif isinstance(linux, list) and isinstance(windows, list) and len(linux) == len(windows):
        for index, (left, right) in enumerate(zip(linux, windows)):
            yield from differences(left, right, f"{place}[{index}]")
    elif isinstance(linux, int | float) and isinstance(windows, int | float):
        if not math.isclose(linux, windows, rel_tol=TOLERANCE, abs_tol=TOLERANCE):
            yield f"{place}: {linux} against {windows}"
    elif linux != windows:
        yield f"{place}: {linux!r:.200} against {windows!r:.200}"


def main() -> int:
    linux, windows = (json.loads(Path(name).read_text(encoding="utf-8")) for name in sys.argv[1:3])
    found = list(differences(linux, windows, ""))
    print(*found[:20], sep="\n", end="\n" if found else "")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
