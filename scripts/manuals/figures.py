"""Decimal arithmetic, bands and CSV output shared by the checks."""

import argparse
import csv
import random
import re
from collections.abc import Iterable, Mapping, Sequence
from decimal import ROUND_HALF_UP, Decimal, getcontext
from functools import cache
from pathlib import Path
from typing import TypeVar

# Long products stay exact, so only the manual's own rounding moves a premium.
getcontext().prec = 250

ONE = Decimal(1)
ENDLESS = Decimal("Infinity")
Risk = dict[str, str]
T = TypeVar("T")


def number(text: str) -> Decimal:
    return Decimal(re.sub(r"[$,]", "", text))


def rounded(value: Decimal, places: int = 0) -> Decimal:
    result = value.quantize(ONE.scaleb(-places), ROUND_HALF_UP)
    # Adding zero drops the sign of a negative zero.
    return result + 0


def product(values: Iterable[Decimal]) -> Decimal:
    result = ONE
    for value in values:
        result *= value
    return result


@cache
def band(label: str) -> tuple[Decimal, Decimal]:
    """The inclusive ends of a band of whole numbers. Words alone give an empty band."""
    ends = [number(text) for text in re.findall(r"\d[\d,]*(?:\.\d+)?", label)]
    if not ends:
        return ENDLESS, -ENDLESS
    if label.startswith("Over"):
        return ends[0] + 1, ENDLESS
    if label.startswith("<"):
        return -ENDLESS, ends[0] - 1
    if "+" in label or label.endswith("OVER"):
        return ends[0], ENDLESS
    return ends[0], ends[-1]


def holds(label: str, value: Decimal | int) -> bool:
    low, high = band(label)
    return low <= value <= high


def edges(labels: Iterable[str], beyond: int) -> list[int]:
    """Both ends of every band, and a value well inside each open end."""
    found: set[int] = set()
    for low, high in map(band, labels):
        if low <= high:
            found.update(int(end) for end in (low, high) if end.is_finite())
            found.add(int(low if low.is_finite() else high - beyond))
            found.add(int(high if high.is_finite() else low + beyond))
    return sorted(found)


class Dealer:
    """Deals every choice once before any repeats, so that no row is missed by chance."""

    def __init__(self, seed: int) -> None:
        self.random = random.Random(seed)
        self.decks: dict[str, list[int]] = {}

    def deal(self, deck: str, choices: Sequence[T]) -> T:
        if not self.decks.get(deck):
            self.decks[deck] = self.random.sample(range(len(choices)), len(choices))
        return choices[self.decks[deck].pop()]


def write_csv(path: Path, rows: Sequence[Mapping[str, object]]) -> None:
    columns = list(dict.fromkeys(name for row in rows for name in row))
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, columns, lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows)


def folders(description: str | None) -> tuple[Path, Path]:
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("shared", type=Path, help="the folder of real filings")
    parser.add_argument("out", type=Path, help="the folder to write into")
    arguments = parser.parse_args()
    arguments.out.mkdir(parents=True, exist_ok=True)
    return arguments.shared, arguments.out
