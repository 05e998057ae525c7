"""Lists what changed between the first and last submitted California manuals."""

import re
from collections.abc import Iterator

from california_manual import (
    FIRST_CLEAN, LAST_CLEAN, Rows, cells, is_page_head, is_ruling, unfolded, versions,
)
from figures import folders, write_csv

Cells = dict[tuple[str, str], str]
RULE = re.compile(r"\d+\.\d+ |[IVX]+(\.| -) |[A-Z] ?[-–] ?[A-Z]|[A-Z ]{20,}$")


def pages(lines: list[str]) -> Iterator[list[str]]:
    page: list[str] = []
    for line in lines:
        # The conversion lost the page head above this heading in one version.
        if is_page_head(line) or line.startswith(("L-Original", "VII - ")):
            yield page
            page = []
        if not is_page_head(line) and not is_ruling(line):
            page.append(line.strip(" *"))
    yield page


def tables(lines: list[str]) -> dict[str, Rows]:
    found: dict[str, Rows] = {}
    for page in filter(None, pages(lines)):
        heading, group = next((line for line in page if not line.startswith("VII - ")), ""), ""
        for line in page:
            if line.startswith("|"):
                # A page that opens with a table continues one, and none of those was reissued.
                if not heading.startswith("|"):
                    found.setdefault(heading + group, []).append(cells(line))
            elif "Base Premiums" in heading and re.match("Truck|Public", line):
                group = f": {line}"
        # The physical damage plan reuses a liability heading, so the first use is kept apart.
        if heading.startswith("FREQUENCY") and heading in found:
            found.setdefault(f"{heading} (liability)", found.pop(heading))
    return found


def flatten(title: str, rows: Rows) -> Cells:
    if "Base Premiums" in title:
        found, column = {}, "Base Premium"
        for key, value in rows:
            if key.endswith("Radius"):
                column = key
            found[key, column] = value
        return found
    if rows[0].count(rows[0][0]) > 1:
        rows = unfolded(rows, 2)
    head = rows[0]
    if not rows[1][0]:
        spans = [head[at] or head[at - 1] for at in range(len(head))]
        head = [f"{upper} {lower}".strip() for upper, lower in zip(spans, rows[1])]
    return {(row[0], column): value for row in rows if row[0] not in ("", rows[0][0])
            for column, value in zip(head[1:], row[1:])}


def changed_cells(first: list[str], last: list[str]) -> Iterator[dict[str, str]]:
    before = tables(first)
    # The last version holds only replacement pages, so a table it omits is not removed.
    for title, rows in tables(last).items():
        old = flatten(title, before[title]) if title in before else {}
        new = flatten(title, rows)
        for key in old | new:
            if old.get(key) != new.get(key):
                change = "added" if key not in old else "changed" if key in new else "removed"
                yield {"table": title, "row key": key[0], "column": key[1],
                       "old": old.get(key, ""), "new": new.get(key, ""), "change": change}


def rules(lines: list[str]) -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    for page in pages(lines):
        text: list[str] = []
        for line in page:
            if RULE.match(line):
                text = []
                found.setdefault(line, text)
            elif not line.startswith("|"):
                text.append(" ".join(line.split()))
    return found


def changed_rules(first: list[str], last: list[str]) -> Iterator[dict[str, object]]:
    before = rules(first)
    for rule, new in rules(last).items():
        old = before.get(rule, [])
        if old != new:
            yield {"rule": rule, "paragraphs removed": sum(line not in new for line in old),
                   "paragraphs added": sum(line not in old for line in new)}


def main() -> None:
    shared, out = folders(__doc__)
    found = versions(shared)
    first, last = found[FIRST_CLEAN], found[LAST_CLEAN]
    write_csv(out / "california-changes.csv", list(changed_cells(first, last)))
    write_csv(out / "california-changed-rules.csv", list(changed_rules(first, last)))


if __name__ == "__main__":
    main()
