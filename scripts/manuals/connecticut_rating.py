"""Writes an invented Connecticut HO3 book and its model-labelled peril premiums."""

from decimal import Decimal

from connecticut_book import book
from connecticut_factors import factors
from connecticut_manual import PERILS, Manual
from figures import Risk, folders, product, rounded, write_csv


def rate(manual: Manual, risk: Risk) -> dict[str, object]:
    exact = dict(zip(PERILS, map(product, zip(*factors(manual, risk).values()))))
    premiums = {peril: rounded(value) for peril, value in exact.items()}
    initial = sum(premiums.values(), Decimal(0))
    once = rounded(sum(exact.values(), Decimal(0)))
    return {
        "id": risk["id"], **premiums, "Initial Peril Premium": initial,
        "Final Peril Premium": max(initial, manual.minimum),
        # The manual does not say whether each peril is rounded, so both readings are given.
        "Final Peril Premium Rounded Once": max(once, manual.minimum),
        **{f"{peril} Unrounded": rounded(value, 6) for peril, value in exact.items()},
    }


def main() -> None:
    shared, out = folders(__doc__)
    manual = Manual(shared)
    risks = book(manual, 1000)
    write_csv(out / "connecticut-book.csv", risks)
    write_csv(out / "connecticut-expected.csv", [rate(manual, risk) for risk in risks])


if __name__ == "__main__":
    main()
