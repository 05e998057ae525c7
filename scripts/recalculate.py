"""Checks that LibreOffice, made to recalculate a findings workbook, gets the stored values.

Usage: recalculate.py WORKBOOK.xlsx
"""

import math
import subprocess
import sys
import tempfile
from datetime import datetime
from pathlib import Path

import openpyxl


def recalculated(workbook: Path, folder: Path) -> Path:
    """Saving through openpyxl drops every stored result, so LibreOffice must work them out."""
    stripped = folder / "stripped.xlsx"
    openpyxl.load_workbook(workbook).save(stripped)
    subprocess.run(
        ["soffice", f"-env:UserInstallation={(folder / 'profile').as_uri()}", "--headless",
         "--convert-to", "xlsx", "--outdir", str(folder / "out"), str(stripped)],
        check=True, capture_output=True)
    return folder / "out" / stripped.name


def same(stored: object, computed: object) -> bool:
    if isinstance(stored, (int, float)) and isinstance(computed, (int, float)):
        # The absolute part is for differences of large amounts that cancel.
        return math.isclose(stored, computed, rel_tol=1e-9, abs_tol=1e-6)
    return isinstance(stored, datetime) and stored == computed


def main(workbook: Path) -> int:
    formulas = openpyxl.load_workbook(workbook)
    stored = openpyxl.load_workbook(workbook, data_only=True)
    with tempfile.TemporaryDirectory() as folder:
        computed = openpyxl.load_workbook(recalculated(workbook, Path(folder)), data_only=True)
    cells = [(sheet.title, cell) for sheet in formulas for row in sheet.iter_rows()
             for cell in row if cell.data_type == "f"]
    different = 0
    for name, cell in cells:
        before = stored[name][cell.coordinate].value
        after = computed[name][cell.coordinate].value
        if not same(before, after):
            different += 1
            print(f"{name}!{cell.coordinate}: stored {before}, recalculated {after}: {cell.value}")
    print(f"{workbook.name}: {len(cells)} formulas, {different} differ")
    return 1 if different or not cells else 0


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    sys.exit(main(Path(sys.argv[1])))
