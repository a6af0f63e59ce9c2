#!/usr/bin/env python3
"""Fails when two files define a type of the same name.

The linker would silently use the inline members of one for both, which only shows in unoptimised builds.
"""
import re
import subprocess
import sys
from collections import defaultdict
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
FILE_LOCAL = re.compile(r"^namespace\n\{\n.*?^\} // namespace\n", re.MULTILINE | re.DOTALL)
NAMESPACE = re.compile(r"^namespace ([\w:]+)$", re.MULTILINE)
DEFINITION = re.compile(r"^(?:class|struct|enum class) (\w+)\b(?!;|::)", re.MULTILINE)


def defined_types(source: str) -> set[str]:
    shared = FILE_LOCAL.sub("", source)
    namespace = NAMESPACE.search(shared)
    return {f"{namespace[1] if namespace else ''}::{name}" for name in DEFINITION.findall(shared)}


def main() -> int:
    files = subprocess.check_output(["git", "ls-files", "*.h", "*.cpp"], cwd=ROOT, text=True).splitlines()
    places: dict[str, list[str]] = defaultdict(list)
    for file in files:
        for name in defined_types((ROOT / file).read_text(encoding="utf-8")):
            places[name].append(file)
    clashes = {name: found for name, found in places.items() if len(found) > 1}
    for name, found in clashes.items():
        print(f"{name} is defined in {' and '.join(found)}", file=sys.stderr)
    return 1 if clashes else 0


if __name__ == "__main__":
    sys.exit(main())
