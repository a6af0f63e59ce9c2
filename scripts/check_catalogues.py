#!/usr/bin/env python3
"""Lists the messages of Qt Linguist catalogues that are not translated, or whose placeholders differ."""

import re
import sys
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree


def placeholders(text: str) -> set[str]:
    return set(re.findall(r"%(?:L?)(\d+|n)", text))


def problem_of(message: ElementTree.Element) -> str | None:
    translation = message.find("translation")
    if translation is None or translation.get("type") == "unfinished":
        return "not translated"
    forms = [form.text or "" for form in translation.findall("numerusform")] or [translation.text or ""]
    if not all(form.strip() for form in forms):
        return "not translated"
    wanted = placeholders(message.findtext("source", ""))
    # A singular may spell its number out.
    singulars_differ = any(placeholders(form) not in (wanted, wanted - {"n"}) for form in forms[:-1])
    if singulars_differ or placeholders(forms[-1]) != wanted:
        return "placeholders differ"
    return None


def problems_in(catalogue: Path) -> Iterator[str]:
    for context in ElementTree.parse(catalogue).iter("context"):
        for message in context.iter("message"):
            if problem := problem_of(message):
                yield f"{catalogue.name}: {context.findtext('name')}: {problem}: {message.findtext('source')!r}"


def main() -> int:
    problems = [problem for name in sys.argv[1:] for problem in problems_in(Path(name))]
    if problems:
        print(*problems, sep="\n")
        print("Run scripts/update-translations, then complete these in Qt Linguist.", file=sys.stderr)
    return 1 if problems else 0


if __name__ == "__main__":
    sys.exit(main())
