#!/usr/bin/env python3
"""Runs clang-tidy on the given folders, or on all code, using a configured and built build/release.

Most of clang-tidy's time goes into the Qt and Eigen headers, so each folder is checked as one translation
unit. The price is that file-local names must differ within a folder.
"""

import json
import os
import re
import shlex
import subprocess
import sys
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BUILD = ROOT / "build" / "release"


def preprocessor_flags(command: str) -> list[str]:
    words = shlex.split(command)
    system = [f"-isystem{path}" for flag, path in zip(words, words[1:]) if flag == "-isystem"]
    return system + [word for word in words if word.startswith(("-I", "-D"))]


def check_folder(folder: Path, commands: dict[Path, str]) -> bool:
    unit = BUILD / "tidy" / ("_".join(folder.relative_to(ROOT).parts) + ".cpp")
    unit.parent.mkdir(exist_ok=True)
    # Each test has a main() of its own.
    includes = (f'#define main main{n}\n#include "{file}"\n#undef main\n' for n, file in enumerate(commands))
    unit.write_text("".join(includes), encoding="utf-8")
    flags = dict.fromkeys(flag for command in commands.values() for flag in preprocessor_flags(command))
    own_code = f"^{re.escape(str(ROOT))}/(app|engine|tests|widgets)/"
    tidy = ["clang-tidy-16", "--quiet", f"--config-file={ROOT / '.clang-tidy'}", f"--header-filter={own_code}"]
    done = subprocess.run(
        [*tidy, str(unit), "--", "-std=c++20", "-fPIC", *flags], capture_output=True, text=True, check=False
    )
    print(f"clang-tidy {folder.relative_to(ROOT)}: {'failed' if done.returncode else 'ok'}", flush=True)
    if done.returncode:
        print(done.stdout, done.stderr, flush=True)
    return done.returncode == 0


def sources_of(compiled: Path) -> list[Path]:
    """A unity build compiles generated files that include the real ones."""
    if compiled.parent.name != "Unity":
        return [compiled]
    return [Path(name) for name in re.findall(r'#include "(.+)"', compiled.read_text(encoding="utf-8"))]


def main() -> int:
    wanted = [Path(name).resolve() for name in sys.argv[1:]] or [ROOT]
    folders: dict[Path, dict[Path, str]] = defaultdict(dict)
    for entry in json.loads((BUILD / "compile_commands.json").read_text(encoding="utf-8")):
        for file in sources_of(Path(entry["file"]).resolve()):
            if not file.is_relative_to(BUILD) and any(file.is_relative_to(path) for path in wanted):
                folders[file.parent][file] = entry["command"]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        return 0 if all(list(pool.map(check_folder, folders, folders.values()))) else 1


if __name__ == "__main__":
    sys.exit(main())
