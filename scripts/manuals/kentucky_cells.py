"""Samples printed cells from every kind of table in the Kentucky rate manual."""

import random
import subprocess
from collections.abc import Iterator
from html import unescape
from pathlib import Path
from re import findall
from typing import NamedTuple

from figures import folders, write_csv

# First page, last page, sample size and the key columns of each table.
TABLES = (
    (1, 1, 4, ()),
    (2, 4, 10, ("Discount Indicator", "Months Lower Bound", "Months Upper Bound")),
    (5, 14, 13, ("Multi-Car", "Quote To Effective Date Lower Bound",
                 "Quote To Effective Date Upper Bound", "Tier Lower Bound", "Tier Upper Bound",
                 "Discount Type", "Months Lower Bound", "Months Upper Bound")),
    (15, 23, 14, ("Vehicle Make", "BI Limit")),
    (24, 24, 3, ("Row",)),
    (25, 27, 6, ("PLE Score",)),
)


class Phrase(NamedTuple):
    left: float
    right: float
    top: float
    text: str


def lines(path: Path, page: int) -> list[list[Phrase]]:
    """Words with their places, because blank columns make counting along a row unsafe."""
    text = subprocess.run(["pdftotext", "-bbox", "-f", str(page), "-l", str(page), str(path), "-"],
                          check=True, capture_output=True, encoding="utf-8").stdout
    found = findall(r'xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)</word>', text)
    rows: list[list[Phrase]] = []
    for left, top, right, _, word in sorted(found, key=lambda match: float(match[1])):
        if not rows or float(top) - rows[-1][0].top > 1.5:
            rows.append([])
        rows[-1].append(Phrase(float(left), float(right), float(top), unescape(word)))
    return [joined(sorted(row)) for row in rows]


def joined(words: list[Phrase]) -> list[Phrase]:
    phrases = words[:1]
    for word in words[1:]:
        last = phrases[-1]
        if word.left - last.right < 4:
            phrases[-1] = last._replace(right=word.right, text=f"{last.text} {word.text}")
        else:
            phrases.append(word)
    return phrases


def cells(path: Path, page: int, keys: tuple[str, ...]) -> Iterator[dict[str, object]]:
    rows = lines(path, page)
    title = next(row[0].text for row in rows if row[0].text.endswith("Proposed"))
    marks = {"COLL", "Legacy", "FE Adjustment Factor"}
    head = next(row for row in rows if marks & {phrase.text for phrase in row})
    for row in rows[rows.index(head) + 1:]:
        if len(row) <= len(keys) or any("Exhibit" in phrase.text for phrase in row):
            continue
        key = "; ".join(f"{name}={phrase.text}" for name, phrase in zip(keys, row))
        for cell in row[len(keys):]:
            if cell.text.replace(".", "").isdigit() and cell.text != str(page):
                middle = cell.left + cell.right
                column = min(head, key=lambda phrase: abs(phrase.left + phrase.right - middle))
                yield {"page": page, "table": title, "row keys": key, "column": column.text,
                       "value": cell.text, "points from top": round(cell.top)}


def main() -> None:
    shared, out = folders(__doc__)
    path = shared / "more-filings/kentucky-rate-manual.pdf"
    chance = random.Random(50)
    sample = []
    for first, last, size, keys in TABLES:
        found = [cell for page in range(first, last + 1) for cell in cells(path, page, keys)]
        # Many cells are 1.000, which a misread row would match by luck, so most picks avoid them.
        telling = [at for at, cell in enumerate(found) if cell["value"] != "1.000"]
        picks = chance.sample(telling, size - size // 4)
        picks += chance.sample([at for at in range(len(found)) if at not in picks], size // 4)
        sample += [found[at] for at in sorted(picks)]
    write_csv(out / "kentucky-cells.csv", sample)


if __name__ == "__main__":
    main()
