"""Writes invented California books and their model-labelled premiums."""

import california_damage as damage
import california_liability as liability
from california_book import book
from california_experience import modify
from california_factors import is_public
from california_fleets import FLEET_SIZES, SMALL_SIZES, fleets
from california_manual import FIRST_CLEAN, Manual, versions
from figures import Risk, folders, write_csv


def rate(manual: Manual, risk: Risk) -> dict[str, object]:
    premiums = {name: liability.premium(manual, risk, name) for name in liability.COVERAGES}
    premiums |= damage.premiums(manual, risk)
    total = sum(premiums.values())
    group = "Public Auto" if is_public(risk) else "Power Units & Trailers"
    minimum = int(manual.figure(rf"^{group} - \\\$(\d+)"))
    return {"id": risk["id"], **premiums, "Total": total, "Policy Premium": max(total, minimum)}


def workings(manual: Manual, risk: Risk) -> list[dict[str, object]]:
    found = {name: liability.factors(manual, risk, name) for name in liability.COVERAGES}
    found |= {name: damage.factors(manual, risk, name) for name in damage.bought(risk)}
    return [{"id": risk["id"], "coverage": name, **factors} for name, factors in found.items()]


def main() -> None:
    shared, out = folders(__doc__)
    pages = (shared / "filings/california-2019-09/manual-pages.md").read_text(encoding="utf-8")
    complete = versions(shared)[FIRST_CLEAN]
    # The approved pages replace only a few pages of the complete manual.
    approved, first = Manual(pages.splitlines(), complete), Manual(complete)
    risks = book(approved, 1000)
    write_csv(out / "california-book.csv", risks)
    write_csv(out / "california-expected.csv", [rate(approved, risk) for risk in risks])
    write_csv(out / "california-expected-first.csv", [rate(first, risk) for risk in risks])
    write_csv(out / "california-factors.csv",
              [row for risk in risks for row in workings(approved, risk)])
    for name, histories in (("fleets", fleets("F", FLEET_SIZES)),
                            ("non-fleets", fleets("N", SMALL_SIZES))):
        write_csv(out / f"california-{name}.csv", histories)
        write_csv(out / f"california-{name}-expected.csv",
                  [modify(approved, history) for history in histories])


if __name__ == "__main__":
    main()
