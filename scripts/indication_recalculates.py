"""Checks that LibreOffice gets the corrected indications from the Indication sheet, and that
typing over a selection there gives what --assume gives.

Usage: indication_recalculates.py PROGRAM SHARED
"""

import sys
import tempfile
from pathlib import Path
from typing import Any, NamedTuple

from program import check
from sorts_are_safe import FIXTURES, libreoffice, setting

COVERAGE, LABEL, WHERE, LIVE = 0, 1, 2, 4
# The same arithmetic on both sides, so only the digits that JSON drops may differ.
TOLERANCE = 1e-9


class Edit(NamedTuple):
    """Every selection on a page of the filing whose label starts so, or only the nth of them."""
    page: int
    label: str
    value: float
    nth: int | None = None


Cases = dict[str, list[Edit]]

INVENTED: Cases = {
    # This filer selects frequency and severity. The sheet keeps the rounding of their product,
    # 5.9675% to 5.97% and 3.455% to 3.45%, so the same loss trend is that far from 7%.
    "bi:loss-trend=7.0025%": [Edit(9, "Selected prospective", 0, nth=0),
                              Edit(10, "Selected prospective", 0.07, nth=0)],
    "collision:loss-trend=6.995%": [Edit(9, "Selected prospective", 0, nth=4),
                                    Edit(10, "Selected prospective", 0.07, nth=4)],
    "bi:premium-trend=1%": [Edit(11, "Selected premium trend", 0.01, nth=0)],
    "bi:development-factor@27=1.2": [Edit(6, "Selected 27-39", 1.2, nth=0)],
    "bi:tail-factor=1.05": [Edit(6, "Selected 75-Ult", 1.05, nth=0)],
    "credibility-standard=8000": [Edit(14, "Claims for full credibility", 8000)],
    "profit=3%": [Edit(13, "Profit", 0.03)],
}
KENTUCKY: Cases = {
    "collision:loss-trend=7%": [Edit(66, "Selected Prospective", 0.07)],
    "bi:loss-trend=7%": [Edit(60, "Selected Prospective", 0.07)],
    "bi:premium-trend=1%": [Edit(4, "Selected Prospective", 0.01)],
    "bi:development-factor@24=1.2": [Edit(25, "Selected 24/36", 1.2)],
    "pd:tail-factor=1.05": [Edit(27, "Selected 120/Ultimate", 1.05)],
    "credibility-standard=3000": [Edit(3, "Standard for full credibility", 3000)],
    "profit=3%": [Edit(76, "Profit", 0.03)],
}


def table(sheet: Any, heading: str) -> dict[int, tuple[Any, ...]]:
    """By number, the rows from a heading down to the next empty row."""
    cursor = sheet.createCursor()
    cursor.gotoEndOfUsedArea(True)
    rows = cursor.getDataArray()
    start = [row[LABEL] for row in rows].index(heading) + 1
    end = next(number for number in range(start, len(rows)) if not any(rows[number]))
    return {number: rows[number] for number in range(start, end)}


def cells(sheet: Any, edit: Edit) -> list[Any]:
    found = [sheet.getCellByPosition(LIVE, number)
             for number, row in table(sheet, "Selection").items()
             if row[LABEL].startswith(edit.label) and row[WHERE].endswith(f"page {edit.page}")]
    chosen = found if edit.nth is None else found[edit.nth:edit.nth + 1]
    if not chosen:
        sys.exit(f"The sheet has no selection for {edit}")
    return chosen


def live(document: Any, edits: list[Edit]) -> list[tuple[str, object]]:
    sheet = document.Sheets["Indication"]
    typed = [(cell, cell.Formula, edit.value) for edit in edits for cell in cells(sheet, edit)]
    for cell, _, value in typed:
        cell.Value = value
    # Unlike opening the file, this works out every formula, whatever result is stored.
    document.calculateAll()
    results = [(row[COVERAGE], row[LIVE]) for row in table(sheet, "Indication").values()]
    for cell, before, _ in typed:
        cell.Formula = before
    return results


def agree(case: str, results: list[tuple[str, object]], report: Any) -> bool:
    expected = report["indications"]
    if not results or [name for name, _ in results] != [each["coverage"] for each in expected]:
        print(f"{case}: the sheet and the report do not list the same indications")
        return False
    different = 0
    for (name, value), indication in zip(results, expected):
        if not isinstance(value, float) or abs(value - indication["corrected"]) > TOLERANCE:
            different += 1
            print(f"{case}: {name} is {value} on the sheet, and {indication['corrected']} in JSON")
    print(f"{case}: {len(results)} indications, {different} differ", flush=True)
    return not different


def recalculates(program: str, desktop: Any, filing: Path, cases: Cases, folder: Path) -> bool:
    workbook = folder / f"{filing.stem}.xlsx"
    report = check(program, filing, "-o", workbook)
    document = desktop.loadComponentFromURL(
        workbook.as_uri(), "_blank", 0, (setting("Hidden", True),))
    try:
        corrected = live(document, [])
        verdicts = [agree(filing.name, corrected, report)]
        for assumption, edits in cases.items():
            case, results = f"{filing.name}, {assumption}", live(document, edits)
            verdicts.append(agree(case, results, check(program, filing, "--assume", assumption)))
            if results == corrected:
                print(f"{case}: no indication moved, so nothing was tested")
                verdicts.append(False)
    finally:
        document.close(True)
    return all(verdicts)


def main(program: str, shared: Path) -> int:
    filings = {FIXTURES / "trials/personal-auto-faulty.pdf": INVENTED}
    kentucky = shared / "filings/kentucky-personal-auto.pdf"
    if kentucky.exists():
        filings[kentucky] = KENTUCKY
    else:
        print(f"{kentucky} is absent, and is skipped")
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        with libreoffice(folder) as desktop:
            verdicts = [recalculates(program, desktop, filing, cases, folder)
                        for filing, cases in filings.items()]
    return 0 if all(verdicts) else 1


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    sys.exit(main(sys.argv[1], Path(sys.argv[2])))
