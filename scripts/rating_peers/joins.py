"""Rates rating_speed.py's book under both manuals with pandas, and prints the two totals."""

import sys
from pathlib import Path
from typing import Any

import pandas  # type: ignore

DAMAGE = ("Collision", "Comprehensive")


def total_premium(book: Any, tables: Path) -> float:
    def table(name: str) -> Any:
        return pandas.read_csv(tables / f"{name}.csv", index_col=0)

    def band_of(values: Any, bands: Any) -> Any:
        return bands.index.searchsorted(values, side="right") - 1

    classes = table("Class Factors")
    by_class = classes.to_numpy()[band_of(book["Driver Age"], classes),
                                  classes.columns.get_indexer(book["Use"])]
    discount: Any = 1
    for name, amount in table("Discounts")["Amount"].items():
        discount *= 1 - (book[name] == "Y") * (float(amount.rstrip("%")) / 100)
    territory = book[["Territory"]].join(table("Territory Factors"), on="Territory")
    ages = table("Vehicle Age Factors")
    age = band_of(book["Vehicle Age"], ages)
    total: Any = 0
    for coverage, rate in table("Base Rates")["Base Rate"].items():
        premium = rate * territory[coverage] * discount.clip(lower=0.8)
        if coverage != "Comprehensive":
            premium *= by_class
        if coverage in DAMAGE:
            premium *= book[f"{coverage} Deductible"].map(table("Deductible Factors")[coverage])
            premium *= ages[coverage].to_numpy()[age]
        else:
            premium *= book["BI Limit"].map(table("Limit Factors")["Factor"])
        total += (premium.fillna(0) + 1e-9).round()
    return float((total.clip(lower=250) + 15.5).sum())


if __name__ == "__main__":
    folder = Path(sys.argv[1])
    risks = pandas.read_csv(folder / "book.csv")
    print(total_premium(risks, folder / "current"), total_premium(risks, folder / "proposed"))
