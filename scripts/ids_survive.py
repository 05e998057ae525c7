"""Checks that moving the rows, sheets and files of the faulty fixtures changes no finding's id.

Usage: ids_survive.py RATECHECK [SEEDS]
"""

import itertools
import random
import re
import sys
import tempfile
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import TypeVar

import openpyxl

from program import check

FIXTURES = Path(__file__).resolve().parents[1] / "fixtures"
EXHIBIT_START = re.compile(
    r"^(?=Exhibit |\*\*Larkspur|RATEMAKING DATA|VARIANCE - NONE|PRIOR APPROVAL|FINAL ADJUSTED"
    r"|IMPACT OF|RECONCILIATION OF|ANNUAL STATEMENT|FILING CHECKLIST)", re.MULTILINE)
# Rows whose order means nothing: coverages, dated revisions, named variables, classes and zones.
FREE_ROW = re.compile(r"\W*(Delivery Fleet - |\d\d-9\d+ |[A-Za-z]+_[A-Za-z]+|\w+ (Van|Truck)"
                      r"|Coastal|Valley|Foothills|Plateau|Lakeshore|Metro)")

Item = TypeVar("Item")


def dealt(items: Sequence[Item], draw: random.Random) -> Iterator[list[Item]]:
    """The items in any order, in one to four piles."""
    shuffled, piles = draw.sample(items, len(items)), draw.randint(1, min(4, len(items)))
    return (shuffled[n::piles] for n in range(piles))


def reordered(rows: Sequence[Item], label: Callable[[Item], str],
              draw: random.Random) -> Iterator[Item]:
    for free, group in itertools.groupby(rows, lambda row: bool(FREE_ROW.match(label(row)))):
        run = list(group)
        yield from draw.sample(run, len(run)) if free else run


def move_text(filing: Path, out: Path, draw: random.Random) -> None:
    exhibits = [exhibit for file in sorted(filing.iterdir())
                for exhibit in EXHIBIT_START.split(file.read_text(encoding="utf-8"))]
    for n, pile in enumerate(dealt(exhibits, draw)):
        lines = "".join("\n" * draw.randint(1, 5) + exhibit for exhibit in pile).splitlines()
        (out / f"{n}.md").write_text("\n".join(reordered(lines, str, draw)), encoding="utf-8")


def move_sheets(filing: Path, out: Path, draw: random.Random) -> None:
    for n, pile in enumerate(dealt(openpyxl.load_workbook(filing).worksheets, draw)):
        book = openpyxl.Workbook()
        book.remove(book.active)
        for sheet in pile:
            copy = book.create_sheet(sheet.title)
            top, left = draw.randint(1, 30), draw.randint(1, 30)
            rows = reordered(list(sheet.rows), lambda row: str(row[0].value), draw)
            for r, row in enumerate(rows, top):
                for c, cell in enumerate(row, left):
                    copy.cell(r, c, cell.value).number_format = cell.number_format
        book.save(out / f"{n}.xlsx")


def findings(program: str, filing: Path) -> set[tuple[str, str]]:
    return {(finding["rule"], finding["id"]) for finding in check(program, filing)["findings"]}


def main(program: str, seeds: str = "8") -> int:
    kept = changed = 0
    for name, move in (("california-faulty", move_text), ("homeowners-faulty", move_text),
                       ("homeowners-faulty.xlsx", move_sheets)):
        before = findings(program, FIXTURES / name)
        for seed in range(int(seeds)):
            with tempfile.TemporaryDirectory() as folder:
                move(FIXTURES / name, Path(folder), random.Random(seed))
                after = findings(program, Path(folder))
            kept += len(before & after)
            changed += len(before ^ after)
            if before != after:
                print(f"{name}, seed {seed}: lost {before - after}, gained {after - before}")
    print(f"Moved filings: {kept} ids kept, {changed} lost or gained")
    return 1 if changed or not kept else 0


if __name__ == "__main__":
    if len(sys.argv) not in (2, 3):
        sys.exit(__doc__)
    sys.exit(main(*sys.argv[1:]))
