"""Saves workbooks as xls with LibreOffice, and checks that ratecheck reads the same from both.

Usage: xls_agrees.py RATECHECK FILING...
Each FILING is a workbook or a folder of them. One that is absent is skipped.
"""

import json
import math
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any


def report(program: str, command: str, filing: Path) -> Any:
    result = subprocess.run([program, command, str(filing), "--format", "json"],
                            capture_output=True, text=True, check=False)
    if result.returncode > 1:
        sys.exit(result.stderr)
    return json.loads(result.stdout)


def findings(program: str, filing: Path) -> list[tuple[str, str, str]]:
    """Without those of the formula audit, which xls does not get."""
    return sorted((finding["id"], finding["filed_text"], str(finding["recomputed_text"]))
                  for finding in report(program, "check", filing)["findings"]
                  if finding["category"] != "formulas")


def cells(program: str, filing: Path) -> list[dict[str, Any]]:
    return [cell for page in report(program, "inspect", filing)["pages"] for cell in page["cells"]]


def same_cell(a: dict[str, Any], b: dict[str, Any]) -> bool:
    if any(a.get(key) != b.get(key) for key in ("cell", "kind", "decimals", "merged", "hidden")):
        return False
    return bool(math.isclose(a["value"], b["value"]) if a["kind"] == "number"
                else a["value"] == b["value"])


def compare(program: str, filing: Path, scratch: Path) -> None:
    workbooks = sorted(filing.glob("*.xlsx")) if filing.is_dir() else [filing]
    saved = scratch / filing.stem
    subprocess.run(["soffice", f"-env:UserInstallation={(scratch / 'profile').as_uri()}",
                    "--headless", "--convert-to", "xls", "--outdir", str(saved),
                    *map(str, workbooks)], check=True, capture_output=True)
    pairs = list(zip(cells(program, filing), cells(program, saved), strict=True))
    for original, copy in pairs:
        if not same_cell(original, copy):
            sys.exit(f"{filing}: {original} is {copy} in xls")
    expected = findings(program, filing)
    if findings(program, saved) != expected:
        sys.exit(f"{filing}: the findings differ in xls")
    print(f"{filing}: {len(pairs)} cells and {len(expected)} findings are the same in xls")


def main(program: str, *filings: str) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        for filing in map(Path, filings):
            if filing.exists():
                compare(program, filing, Path(scratch))
            else:
                print(f"{filing} is absent, and is skipped")


if __name__ == "__main__":
    main(*sys.argv[1:])
