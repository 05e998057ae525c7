"""Checks that no sort that a workbook offers changes a result, by having LibreOffice do the sorts.

Usage: sorts_are_safe.py RATECHECK [WORKBOOK.xlsx...]
Without workbooks, it has RATECHECK write the demo's, a comparison and the index of a batch.
"""

import subprocess
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import openpyxl
import uno  # type: ignore

FIXTURES = Path(__file__).resolve().parent.parent / "fixtures"
SORT_COLUMNS = 4
SECONDS_TO_START = 120
SECONDS_TO_STOP = 30
Row = tuple[object, ...]
Values = dict[str, tuple[Row, ...]]


def write_workbooks(program: str, folder: Path) -> list[Path]:
    faulty, clean = FIXTURES / "california-faulty", FIXTURES / "california-clean"
    inbox = folder / "inbox"
    inbox.mkdir()
    for filing in (faulty, clean, FIXTURES / "homeowners-faulty"):
        (inbox / filing.name).symlink_to(filing)
    commands: list[list[str | Path]] = [
        ["check", faulty, "-o", folder / "demo.xlsx"],
        ["diff", faulty, clean, "-o", folder / "diff.xlsx"],
        ["batch", inbox, "-o", folder / "batch"],
    ]
    for command in commands:
        subprocess.run([program, *command, "--fail-on", "never"], check=True, capture_output=True)
    return [folder / "demo.xlsx", folder / "diff.xlsx", folder / "batch/index.xlsx"]


def connect(connection: str) -> Any:
    local = uno.getComponentContext()
    resolver = local.ServiceManager.createInstance("com.sun.star.bridge.UnoUrlResolver")
    deadline = time.monotonic() + SECONDS_TO_START
    while time.monotonic() < deadline:
        try:
            remote = resolver.resolve(f"uno:{connection}StarOffice.ComponentContext")
            return remote.ServiceManager.createInstance("com.sun.star.frame.Desktop")
        except uno.getClass("com.sun.star.connection.NoConnectException"):
            time.sleep(0.2)
    sys.exit("LibreOffice did not start.")


@contextmanager
def libreoffice(folder: Path) -> Iterator[Any]:
    """A LibreOffice with a profile and a pipe of its own, so that no open one is disturbed."""
    connection = f"pipe,name=ratecheck-{folder.name};urp;"
    office = subprocess.Popen(
        ["soffice", f"-env:UserInstallation={(folder / 'profile').as_uri()}", "--headless",
         "--norestore", f"--accept={connection}"],
        stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    try:
        desktop = connect(connection)
        try:
            yield desktop
        finally:
            desktop.terminate()
            office.wait(SECONDS_TO_STOP)
    finally:
        office.terminate()


def setting(name: str, value: object) -> Any:
    return uno.createUnoStruct("com.sun.star.beans.PropertyValue", Name=name, Value=value)


def recalculated(document: Any) -> Values:
    document.calculateAll()
    values = {}
    for sheet in document.Sheets:
        cursor = sheet.createCursor()
        cursor.gotoEndOfUsedArea(True)
        values[sheet.Name] = cursor.getDataArray()
    return values


def sort(table: Any, column: int, ascending: bool) -> None:
    key = uno.createUnoStruct("com.sun.star.table.TableSortField", Field=column,
                              IsAscending=ascending)
    keys = uno.Any("[]com.sun.star.table.TableSortField", (key,))
    table.sort((setting("SortFields", keys), setting("ContainsHeader", True)))


def changes(before: Values, after: Values, sorted_sheet: str) -> list[str]:
    """The sorted sheet must have the same rows in any order, and the others in the same order."""
    found = []
    for name, rows in before.items():
        if name == sorted_sheet:
            changed = sum((Counter(rows) - Counter(after[name])).values())
        else:
            changed = sum(old != new for old, new in zip(rows, after[name]))
        if changed:
            found.append(f"{changed} rows of {name}")
    return found


def first_problem(document: Any, name: str, address: str) -> str | None:
    table = document.Sheets[name].getCellRangeByName(address)
    before = recalculated(document)
    last = table.Columns.Count - 1
    moved = False
    for column in sorted({last * step // (SORT_COLUMNS - 1) for step in range(SORT_COLUMNS)}):
        for ascending in (True, False):
            sort(table, column, ascending)
            after = recalculated(document)
            moved = moved or after[name] != before[name]
            if found := changes(before, after, name):
                heading = table.getCellByPosition(column, 0).String
                return f"sorting by {heading} changes {', '.join(found)}"
    has_rows_to_swap = table.Rows.Count > 2
    return "no sort moved a row, so nothing was tested" if has_rows_to_swap and not moved else None


def is_safe(desktop: Any, workbook: Path) -> bool:
    sortable = {sheet.title: sheet.auto_filter.ref for sheet in openpyxl.load_workbook(workbook)
                if sheet.auto_filter.ref}
    if not sortable:
        print(f"{workbook.name}: no sheet can be sorted")
        return False
    safe = True
    for name, address in sortable.items():
        document = desktop.loadComponentFromURL(
            workbook.resolve().as_uri(), "_blank", 0, (setting("Hidden", True),))
        try:
            problem = first_problem(document, name, address)
        finally:
            document.close(True)
        print(f"{workbook.name}, {name}: {problem or 'no sort changes a result'}", flush=True)
        safe = safe and problem is None
    return safe


def main(program: str, given: list[Path]) -> int:
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        workbooks = given or write_workbooks(program, folder)
        with libreoffice(folder) as desktop:
            verdicts = [is_safe(desktop, workbook) for workbook in workbooks]
    return 0 if all(verdicts) else 1


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    sys.exit(main(sys.argv[1], [Path(name) for name in sys.argv[2:]]))
