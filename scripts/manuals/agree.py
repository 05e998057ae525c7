"""Holds `ratecheck rate` to scripts that were written from the real manuals alone.

Usage: agree.py RATECHECK SHARED
"""
import csv
import io
import json
import re
import subprocess
import sys
import tempfile
from decimal import Decimal
from pathlib import Path

HERE = Path(__file__).parent
PERILS = ("Fire", "Water Non-Weather", "Water Weather", "Wind/Hail", "Hurricane", "Liability",
          "Other", "Theft")
COVERAGES = ("BI Liability", "PD Liability", "Collision", "Comprehensive",
             "Specified Causes of Loss")

Rows = list[dict[str, str]]


def rate(*arguments: object) -> str:
    command = [sys.argv[1], "rate", *map(str, arguments)]
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


def rows_of(text: str) -> Rows:
    return list(csv.DictReader(io.StringIO(text)))


def plain(text: str) -> str:
    return re.sub(r"[^a-z0-9]", "", text.lower())


def premiums_agree(what: str, rated: Rows, expected: Rows, columns: dict[str, str]) -> None:
    assert len(rated) == len(expected) > 0, what
    for ours, theirs in zip(rated, expected):
        by_name = {plain(name): value for name, value in ours.items()}
        for own, other in columns.items():
            assert Decimal(by_name[plain(own)] or 0) == Decimal(theirs[other]), (own, ours, theirs)
    print(f"{what}: all {len(rated):,} premiums are those of the independent script.")


def check_california(bundle: Path, out: Path) -> None:
    def run(book: str, plan: str) -> Rows:
        return rows_of(rate(bundle, "--book", out / book, "--plan", HERE / plan, "--format", "csv"))

    premiums_agree("California", run("california-book.csv", "california-plan.xml"),
                   rows_of((out / "california-expected.csv").read_text()),
                   {f"{name} premium": name for name in COVERAGES})
    for kind in ("fleets", "non-fleets"):
        premiums_agree(f"California's {kind}",
                       run(f"california-{kind}.csv", "california-fleets-plan.xml"),
                       rows_of((out / f"california-{kind}-expected.csv").read_text()),
                       {name: name for name in ("Liability Premium", "Physical Damage Premium")})


def check_changes(bundle: Path, out: Path) -> None:
    changes = json.loads(rate(bundle, "--format", "json"))["manual_changes"]
    ours = sorted((plain(cell["row"]), cell["old"]["text"], cell["new"]["text"])
                  for cell in changes["cells"])
    theirs = sorted((plain(cell["row key"]), cell["old"], cell["new"])
                    for cell in rows_of((out / "california-changes.csv").read_text()))
    assert ours == theirs, (ours, theirs)
    rules = rows_of((out / "california-changed-rules.csv").read_text())
    assert [f"{rule['number']}. {rule['title']}" for rule in changes["rules"]] == [
        rule["rule"] for rule in rules]
    print(f"California: the {len(ours)} changed cells and {len(rules)} changed rule are listed.")


def check_connecticut(folder: Path, out: Path) -> None:
    manual = (folder / "rate-pages.pdf", folder / "rules.pdf")
    # The book is new business with no endorsements, so its gaps are settled by deletion.
    draft = rate(*manual, "--draft").splitlines()
    plan = [line for line in draft if "<gap>" not in line and "Underwriting Exp" not in line]
    (out / "plan.xml").write_text("\n".join(plan))
    rated = rate(*manual, "--book", out / "connecticut-book.csv", "--plan", out / "plan.xml",
                 "--format", "csv")
    premiums_agree(f"Connecticut, with {len(draft) - len(plan)} lines of the draft deleted",
                   rows_of(rated), rows_of((out / "connecticut-expected.csv").read_text()),
                   {"premium": "Final Peril Premium"} | {f"{p} premium": p for p in PERILS})


def check_kentucky(manual: Path, out: Path) -> None:
    cells = {(cell["where"].split()[-1], plain(cell["table"]), plain(cell["column"]),
              plain(cell["row"].replace(" to ", " "))): cell["value"]
             for cell in rows_of(rate(manual, "--tables", "--format", "csv"))}
    sample = rows_of((out / "kentucky-cells.csv").read_text())
    for cell in sample:
        keys = "".join(plain(key.split("=")[-1]) for key in cell["row keys"].split(";"))
        place = (cell["page"], plain(cell["table"].removesuffix("Proposed")),
                 plain(cell["column"]), keys)
        assert cells.get(place) == cell["value"], (cell, place)
    print(f"Kentucky: all {len(sample)} sampled cells are read, with their keys.")


def main() -> None:
    shared = Path(sys.argv[2])
    if not shared.is_dir():
        print("Skipped the real manuals: they need ../shared, which is absent.")
        return
    bundle = shared / "filings/california-serff-bundle.md"
    with tempfile.TemporaryDirectory() as scratch:
        out = Path(scratch)
        for script in ("california_rating", "california_changes", "connecticut_rating",
                       "kentucky_cells"):
            subprocess.run([sys.executable, HERE / f"{script}.py", shared, out], check=True)
        check_changes(bundle, out)
        check_kentucky(shared / "more-filings/kentucky-rate-manual.pdf", out)
        check_connecticut(shared / "more-filings/connecticut-homeowners", out)
        check_california(bundle, out)


if __name__ == "__main__":
    main()
