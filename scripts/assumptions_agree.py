"""Checks --assume against a calculation of Kentucky's indication that shares nothing with it.

Usage: assumptions_agree.py PROGRAM SHARED
"""

import math
import re
import subprocess
import sys
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

from program import check

FILING = "filings/kentucky-personal-auto.pdf"
# In the order of every exhibit.
BI, PD, MEDICAL, PIP, UM, COMPREHENSIVE, COLLISION = MAJOR = (
    "Bodily Injury", "Property Damage", "Medical Payments", "Personal Injury Protection",
    "Combined UM/UIM Bodily Injury (116,119)", "Comprehensive", "Collision")
MINOR = "Minor Coverages"
TOTALS = {"Total Excluding Minor Coverages": MAJOR,
          "Total Including Minor Coverages": (*MAJOR, MINOR)}
# The page of each exhibit's first coverage.
PREMIUM_TREND_PAGE, ULTIMATE_PAGE, TRIANGLE_PAGE, LOSS_TREND_PAGE = 4, 18, 25, 60

# Page 2, column (8).
YEAR_WEIGHTS = (0, 0.5, 0.5)
YEAR_AGES = (36, 24, 12)
TAIL_AGE = 120
# Page 3, columns (12), (16) and (13). Only minor coverages have no exhibit behind column (15).
PRIOR_TARGET, COMPLEMENT_YEARS, MINOR_NET_TREND = 0.587, 0.5, 0.061
CLAIMS = dict(zip((*MAJOR, MINOR), (374, 1426, 23, 583, 117, 2397, 1748, 2364)))
# Column (6) of each trend exhibit.
PROSPECTIVE_YEARS = 1.8
# Page 76.
EXPENSES, LIABILITY_INVESTMENT_INCOME = 0.388, 0.016
LIABILITY = (BI, PD, MEDICAL, PIP, UM)

CHANGE_TOLERANCE = 0.001
# A level, unlike a change, keeps the filing's rounding: up to 0.05 point as printed, and 0.12
# from dividing by a target that is printed to 0.1 point.
LEVEL_TOLERANCE = 0.0017


@dataclass(frozen=True)
class Trend:
    past: tuple[float, ...] = (0, 0, 0)
    future: float = 0

    def factor(self, year: int) -> float:
        """Each past rate spans one year, to the next row: only that gives page 2's amounts."""
        return (math.prod(1 + rate for rate in self.past[year:-1])
                * math.pow(1 + self.future, PROSPECTIVE_YEARS))


@dataclass(frozen=True)
class Coverage:
    name: str
    premiums: tuple[float, ...]
    losses: tuple[float, ...]
    premium_trend: Trend = Trend()
    loss_trend: Trend = Trend()
    standard: float = 1082
    profit: float = 0.05

    def premium(self, year: int) -> float:
        return self.premiums[year] * self.premium_trend.factor(year)

    def indication(self) -> float:
        """By the printed formulas, which also corrects Collision's 70.0% in column (19)."""
        ratio = sum(weight * self.losses[year] * self.loss_trend.factor(year) / self.premium(year)
                    for year, weight in enumerate(YEAR_WEIGHTS))
        net_trend = (1 + MINOR_NET_TREND if self.name == MINOR
                     else (1 + self.loss_trend.future) / (1 + self.premium_trend.future))
        complement = PRIOR_TARGET * math.pow(net_trend, COMPLEMENT_YEARS)
        credibility = min(1, math.sqrt(CLAIMS[self.name] / self.standard))
        income = LIABILITY_INVESTMENT_INCOME if self.name in LIABILITY else 0
        target = 1 - EXPENSES - self.profit + income
        return (credibility * ratio + (1 - credibility) * complement) / target - 1


Change = Callable[[Coverage], Coverage]


def rows(page: str, label: str = r"06/30/2[123]") -> list[list[float]]:
    """The figures after each label, without dates."""
    return [[float(word.rstrip("%").replace(",", "")) / (100 if word.endswith("%") else 1)
             for word in rest.split() if re.fullmatch(r"-?[\d,.]+%?", word)]
            for rest in re.findall(rf"{label} +(-?\d.*)", page)]


def read_trend(page: str) -> Trend:
    years = rows(page)
    return Trend(tuple(year[1] for year in years), years[-1][3])


def read_coverages(pages: dict[int, str]) -> list[Coverage]:
    summary = rows(pages[2])

    def coverage(name: str, block: int) -> Coverage:
        years = summary[3 * block:3 * block + 3]
        return Coverage(name, tuple(year[0] for year in years), tuple(year[3] for year in years))

    major = [replace(coverage(name, place),
                     premium_trend=read_trend(pages[PREMIUM_TREND_PAGE + place]),
                     loss_trend=read_trend(pages[LOSS_TREND_PAGE + place]))
             for place, name in enumerate(MAJOR)]
    # A total stands between these and the minor coverages.
    return [*major, coverage(MINOR, len(MAJOR) + 1)]


def loss_trend(rate: float) -> Change:
    return lambda old: replace(old, loss_trend=replace(old.loss_trend, future=rate))


def premium_trend(rate: float) -> Change:
    return lambda old: replace(old, premium_trend=replace(old.premium_trend, future=rate))


def link_ratio(pages: dict[int, str], age: int, factor: float) -> Change:
    """Of the incurred triangle alone: the other methods, and large losses, stay as filed."""
    def change(old: Coverage) -> Coverage:
        place = MAJOR.index(old.name)
        filed = rows(pages[TRIANGLE_PAGE + 2 * place], "Selected")[0][age // 12 - 1]
        summary = pages[ULTIMATE_PAGE + place]
        methods = rows(summary, "Accident")[0]
        share = methods[0] / sum(methods)
        return replace(old, losses=tuple(
            loss + (share * ultimates[0] * (factor / filed - 1) if year_age <= age else 0)
            for loss, ultimates, year_age in zip(old.losses, rows(summary), YEAR_AGES,
                                                 strict=True)))
    return change


def cases(pages: dict[int, str]) -> list[tuple[str, str | None, Change]]:
    """Collision is fully credible, so only Bodily Injury shows a trend reaching the complement."""
    return [
        ("collision:loss-trend=7%", COLLISION, loss_trend(0.07)),
        ("bi:loss-trend=7%", BI, loss_trend(0.07)),
        ("collision:premium-trend=-1%", COLLISION, premium_trend(-0.01)),
        ("bi:premium-trend=1%", BI, premium_trend(0.01)),
        ("bi:development-factor@24=1.2", BI, link_ratio(pages, 24, 1.2)),
        ("bi:development-factor@12=1.4", BI, link_ratio(pages, 12, 1.4)),
        ("bi:tail-factor=1.05", BI, link_ratio(pages, TAIL_AGE, 1.05)),
        ("pd:tail-factor=1.05", PD, link_ratio(pages, TAIL_AGE, 1.05)),
        ("credibility-standard=3000", None, lambda old: replace(old, standard=3000)),
        ("profit=3%", None, lambda old: replace(old, profit=0.03)),
    ]


def calculated(coverages: list[Coverage]) -> dict[str, float]:
    results = {coverage.name: coverage.indication() for coverage in coverages}
    weights = {coverage.name: coverage.premium(len(YEAR_WEIGHTS) - 1) for coverage in coverages}
    for total, names in TOTALS.items():
        results[total] = (sum(results[name] * weights[name] for name in names)
                          / sum(weights[name] for name in names))
    return results


def reported(program: str, filing: Path, *options: str) -> dict[str, float]:
    return {indication["coverage"]: indication["corrected"]
            for indication in check(program, filing, *options)["indications"]}


def moves(before: dict[str, float], after: dict[str, float]) -> dict[str, float]:
    return {name: value - before[name] for name, value in after.items()}


def agree(case: str, expected: dict[str, float], got: dict[str, float], tolerance: float) -> bool:
    if expected.keys() != got.keys():
        print(f"{case}: expected {sorted(expected)}, but got {sorted(got)}")
        return False
    gaps = {name: abs(got[name] - value) for name, value in expected.items()}
    wrong = [name for name, gap in gaps.items() if gap > tolerance]
    for name in wrong:
        print(f"{case}: {name} is {expected[name]:+.3%} here, and {got[name]:+.3%} in ratecheck")
    print(f"{case}: {len(gaps)} indications, {len(wrong)} differ, "
          f"the widest gap is {100 * max(gaps.values()):.3f} point")
    return not wrong


def main(program: str, shared: Path) -> int:
    filing = shared / FILING
    if not filing.exists():
        print(f"{filing} is absent, and is skipped")
        return 0
    text = subprocess.run(["pdftotext", "-layout", filing, "-"], check=True,
                          stdout=subprocess.PIPE, encoding="utf-8").stdout
    pages = dict(enumerate(text.split("\f"), 1))
    coverages = read_coverages(pages)
    ours, theirs = calculated(coverages), reported(program, filing)
    verdicts = [agree("as corrected", ours, theirs, LEVEL_TOLERANCE)]
    for assumption, name, change in cases(pages):
        changed = [change(old) if name in (None, old.name) else old for old in coverages]
        assumed = reported(program, filing, "--assume", assumption)
        verdicts.append(agree(assumption, moves(ours, calculated(changed)),
                              moves(theirs, assumed), CHANGE_TOLERANCE))
    return 0 if all(verdicts) else 1


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    sys.exit(main(sys.argv[1], Path(sys.argv[2])))
