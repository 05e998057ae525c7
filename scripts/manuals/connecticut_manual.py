"""Reads the HO3 rows of the Connecticut rate pages."""

import re
import subprocess
from decimal import Decimal
from pathlib import Path

from figures import number

PERILS = ("Fire", "Water Non-Weather", "Water Weather", "Wind/Hail", "Hurricane", "Liability",
          "Other", "Theft")
Table = dict[tuple[str, ...], list[Decimal]]
BASE_RATES, CAPPING, MINIMUM = 1, 47, 48


def rows(page: str) -> Table:
    table: Table = {}
    lines = [line.strip() for line in page.splitlines() if line.strip()]
    for at, line in enumerate(lines):
        words = line.split()
        # The form is the first column, except in the tier table.
        if words[0] == "HO3" or (words[0].isdigit() and words[1:2] == ["HO3"]):
            stub = re.split(r"\s{2,}", line.rsplit(None, len(PERILS))[0])
            key = tuple(part for part in stub if part != "HO3")
            # A wrapped key is printed half above its figures and half below.
            key = key or (f"{lines[at - 1]} {lines[at + 1]}",)
            key = tuple(re.sub(r"[$,]", "", part) for part in key)
            if key in table:
                raise ValueError(f"repeated row {key}")
            table[key] = [number(word) for word in words[-len(PERILS):]]
    return table


class Manual:
    def __init__(self, shared: Path) -> None:
        path = shared / "more-filings/connecticut-homeowners/rate-pages.pdf"
        text = subprocess.run(["pdftotext", "-layout", "-f", "4", "-l", "191", str(path), "-"],
                              check=True, capture_output=True, encoding="utf-8").stdout
        self.tables: dict[int, Table] = {}
        for page in filter(str.strip, text.split("\f")):
            exhibit = int(page.split()[1])
            if exhibit == BASE_RATES:
                self.base = [number(word) for word in re.findall(r"\$\d+", page)]
            elif exhibit == MINIMUM:
                self.minimum = number(re.findall(r"HO3\s+(\S+)", page)[0])
            elif exhibit != CAPPING:
                self.tables.setdefault(exhibit, {}).update(rows(page))

    def keys(self, exhibit: int, part: int = 0) -> list[str]:
        return list(dict.fromkeys(key[part] for key in self.tables[exhibit]))
