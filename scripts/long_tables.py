"""Writes invented tables of any length, for the benchmark of how time grows with them."""

import random
import zipfile
from pathlib import Path

import openpyxl

SHEET = ('<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">'
         "<sheetData>{}</sheetData></worksheet>")


def write_shares(folder: Path, rows: int) -> Path:
    draw = random.Random(1)
    premiums = [draw.randint(1_000, 900_000) for _ in range(rows)]
    total = sum(premiums)
    path = folder / f"shares-{rows}.csv"
    path.write_text("Class,Premium,Share\n" + "".join(
        f"C{number:06d},{premium},{premium / total:.6%}\n"
        for number, premium in enumerate(premiums)))
    return path


def text_cells(*texts: str) -> str:
    return "".join(f'<c t="inlineStr"><is><t>{text}</t></is></c>' for text in texts)


def write_formulas(folder: Path, rows: int) -> Path:
    """openpyxl stores no results, so it supplies only the parts around the sheet."""
    draw = random.Random(1)
    lines = [text_cells("Policy", "Premium", "Factor", "On-Level Premium")]
    for row in range(2, rows + 2):
        premium, factor = draw.randint(500, 9_000), draw.randint(900, 1_400) / 1_000
        lines.append(f"{text_cells(f'P{row}')}<c><v>{premium}</v></c><c><v>{factor}</v></c>"
                     f"<c><f>B{row}*C{row}</f><v>{premium * factor:.3f}</v></c>")
    sheet = SHEET.format("".join(f"<row>{line}</row>" for line in lines))
    blank, path = folder / "blank.xlsx", folder / f"formulas-{rows}.xlsx"
    openpyxl.Workbook().save(blank)
    with zipfile.ZipFile(blank) as parts, zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as book:
        for name in parts.namelist():
            book.writestr(name, sheet if name.endswith("sheet1.xml") else parts.read(name))
    return path
