"""Reads the versions of the California manual and finds their tables."""

import re
from decimal import Decimal
from functools import cache
from pathlib import Path

from figures import holds, number

Rows = list[list[str]]

# Places in the bundle, which follows attachment order rather than date.
LAST_CLEAN = 1
FIRST_CLEAN = 3


def versions(shared: Path) -> list[list[str]]:
    text = (shared / "filings/california-serff-bundle.md").read_text(encoding="utf-8")
    return [part.splitlines() for part in re.split(r"(?m)^(?=Table of Contents$)", text)[1:]]


def is_page_head(line: str) -> bool:
    return bool(re.search(r"Company [–-] California$|Rates and Rules$", line.strip(" *")))


def is_ruling(line: str) -> bool:
    return not line.strip("|- ")


def cells(line: str) -> list[str]:
    return [cell.strip() for cell in line.strip()[1:-1].split("|")]


def rows_under(lines: list[str], path: tuple[str, ...]) -> Rows:
    """The table after each heading of the path in turn, joined across pages."""
    rest = (line.strip(" *") for line in lines if not is_ruling(line) and not is_page_head(line))
    for heading in path:
        if not any(re.match(heading, line) for line in rest):
            return []
    rows: Rows = []
    for line in rest:
        if line.startswith("|"):
            rows.append(cells(line))
        elif rows:
            break
    return rows


class Manual:
    """Documents in order of precedence: replacement pages first, the complete manual last."""

    def __init__(self, *documents: list[str]) -> None:
        self.documents = documents
        self.found: dict[tuple[str, ...], Rows] = {}
        self.figures: dict[str, Decimal] = {}

    def table(self, *path: str) -> Rows:
        # Lookups take the first matching row, so a replaced row hides the older one.
        if path not in self.found:
            self.found[path] = [row for lines in self.documents for row in rows_under(lines, path)]
        return self.found[path]

    def figure(self, pattern: str) -> Decimal:
        """A figure printed in the text rather than in a table."""
        if pattern not in self.figures:
            matches = (re.search(pattern, line) for lines in self.documents for line in lines)
            self.figures[pattern] = number(next(match[1] for match in matches if match))
        return self.figures[pattern]


@cache
def plain(label: str) -> str:
    # The same class is spelled with different dashes and capitals from page to page.
    return re.sub(r"[^a-z0-9]", "", label.lower())


def keyed(rows: Rows, *keys: str) -> list[str]:
    wanted = [plain(key) for key in keys]
    return next(row for row in rows if [plain(cell) for cell in row[:len(keys)]] == wanted)


def banded(rows: Rows, value: Decimal | int, column: int = 0) -> list[str]:
    return next(row for row in rows if holds(row[column], value))


def unfolded(rows: Rows, width: int) -> Rows:
    """A table printed in side-by-side panels, as one long table."""
    return [row[at:at + width] for row in rows for at in range(0, len(row), width) if row[at]]


def labels(rows: Rows) -> list[str]:
    return list(dict.fromkeys(row[0] for row in rows if row[0] and row[0] != rows[0][0]))
