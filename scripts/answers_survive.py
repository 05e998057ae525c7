"""Checks that an answer survives LibreOffice, and then a resubmission whose rows have moved.

Usage: answers_survive.py RATECHECK FILING
"""

import sys
import tempfile
from pathlib import Path

import openpyxl

from program import check
from recalculate import recalculated

ANSWER = "See the memorandum, § 4.\nIt is intended."
MOVED_BY = 5


def answer_and_sort(workbook: Path, finding: str) -> None:
    """Types the answer, turns the rows upside down, and hides them as a filter would."""
    book = openpyxl.load_workbook(workbook)
    sheet = book["Findings"]
    heading, *rows = sheet[sheet.auto_filter.ref]
    names = [cell.value for cell in heading]
    values = [[cell.value for cell in row] for row in reversed(rows)]
    for row, moved in zip(rows, values):
        if moved[names.index("Id")] == finding:
            moved[names.index("Filer's answer")] = ANSWER
        for cell, value in zip(row, moved):
            cell.value = value
        sheet.row_dimensions[row[0].row].hidden = True
    book.save(workbook)


def main(program: str, filing: Path, folder: Path) -> int:
    workbook = folder / "findings.xlsx"
    first = check(program, filing, "-o", workbook)["findings"][0]
    answer_and_sort(workbook, first["id"])
    saved = recalculated(workbook, folder)

    resubmission = folder / "resubmission"
    resubmission.mkdir()
    for file in filing.iterdir():
        (resubmission / file.name).write_bytes(b"\n" * MOVED_BY + file.read_bytes())
    accepted = [(finding["id"], finding["answer"], finding["locations"][0]["line"])
                for finding in check(program, resubmission, "--responses", saved)["findings"]
                if finding["status"] == "accepted"]
    print(f"Accepted after LibreOffice and a resubmission: {accepted}")
    return 0 if accepted == [(first["id"], ANSWER, first["locations"][0]["line"] + MOVED_BY)] else 1


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(main(sys.argv[1], Path(sys.argv[2]), Path(scratch)))
