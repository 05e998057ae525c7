"""Saves filings in other formats with LibreOffice, and checks that ratecheck reads the same.

Usage: conversions_agree.py RATECHECK FILING...
Each FILING is a file or a folder. Workbooks are saved as xls and ods, and Markdown as docx.
One that is absent is skipped.
"""

import html
import json
import math
import re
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


def findings(program: str, filing: Path, audited: bool) -> list[tuple[str, str, str]]:
    return sorted((finding["id"], finding["filed_text"], str(finding["recomputed_text"]))
                  for finding in report(program, "check", filing)["findings"]
                  if audited or finding["category"] != "formulas")


def cells(program: str, filing: Path) -> list[dict[str, Any]]:
    return [cell for page in report(program, "inspect", filing)["pages"] for cell in page["cells"]]


def same_cell(a: dict[str, Any], b: dict[str, Any], form: str) -> bool:
    if form != "docx" and a["cell"] != b["cell"]:  # Word has no addresses.
        return False
    if any(a.get(key) != b.get(key) for key in ("kind", "decimals", "merged", "hidden")):
        return False
    return bool(math.isclose(a["value"], b["value"]) if a["kind"] == "number"
                else a["value"] == b["value"])


def web_page(markdown: Path, folder: Path) -> Path:
    """LibreOffice does not open Markdown. This knows only what the fixtures use."""
    def plain(text: str) -> str:
        text = re.sub(r"<input[^>]*>", lambda box: "☒" if "checked" in box[0] else "☐", text)
        text = re.sub(r"\\(.)|\*\*|^#+ |</?[biu]>|▼", r"\1", text.strip())
        return html.escape(html.unescape(text.replace("<br>", " ")))

    body = ""
    for block in markdown.read_text().split("\n\n"):
        for line in re.sub(r"(?m)^\*([^*]+)\*$", r"\1", block).splitlines():
            if not line.startswith("|"):
                body += f"<p>{plain(line)}</p>"
            elif not re.fullmatch(r"[|:-]+", line.replace(" ", "")):
                row = "".join(f"<td>{plain(cell)}</td>" for cell in line[1:-1].split("|"))
                body += f"<table><tr>{row}</tr></table>"
        body += "<p><br></p>"
    page = folder / f"{markdown.stem}.html"
    page.write_text("<meta charset='utf-8'>" + body.replace("</table><table>", ""))
    return page


def convert(files: list[Path], form: str, saved: Path, scratch: Path) -> None:
    options = ["--convert-to", form]
    if form == "docx":
        files = [web_page(file, scratch) for file in files]
        options = ["--infilter=HTML (StarWriter)", "--convert-to", "docx:MS Word 2007 XML"]
    subprocess.run(["soffice", f"-env:UserInstallation={(scratch / 'profile').as_uri()}",
                    "--headless", *options, "--outdir", str(saved), *map(str, files)],
                   check=True, capture_output=True)


def compare(program: str, filing: Path, scratch: Path) -> None:
    files = sorted(filing.iterdir()) if filing.is_dir() else [filing]
    for suffix, form in ((".xlsx", "xls"), (".xlsx", "ods"), (".md", "docx")):
        sources = [file for file in files if file.suffix == suffix]
        if not sources:
            continue
        saved = scratch / form / filing.stem
        convert(sources, form, saved, scratch)
        pairs = list(zip(cells(program, filing), cells(program, saved), strict=True))
        for original, copy in pairs:
            if not same_cell(original, copy, form):
                sys.exit(f"{filing}: {original} is {copy} in {form}")
        expected = findings(program, filing, audited=form != "xls")
        if findings(program, saved, audited=True) != expected:
            sys.exit(f"{filing}: the findings differ in {form}")
        print(f"{filing}: {len(pairs)} cells and {len(expected)} findings are the same in {form}")


def main(program: str, *filings: str) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        for filing in map(Path, filings):
            if filing.exists():
                compare(program, filing, Path(scratch))
            else:
                print(f"{filing} is absent, and is skipped")


if __name__ == "__main__":
    main(*sys.argv[1:])
