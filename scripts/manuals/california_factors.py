"""The factors that liability and physical damage work out in the same way."""

from decimal import Decimal

from california_manual import Manual, Rows, banded, keyed, unfolded
from figures import ONE, Risk, number, product, rounded

Factors = dict[str, Decimal]
DRIVER_TABLES = {
    "Points": "Violation and Accident Point Factor",
    "Driver Age": "Driver Age Factor",
    "Driver Tenure": "Driver Tenure Factor",
    "Driving Experience": "Driving Experience Factor",
}


def is_local(risk: Risk) -> bool:
    return int(risk["Radius"]) <= 300


def is_public(risk: Risk) -> bool:
    return risk["Vehicle Type"] == "Public Auto"


def is_non_trucking(risk: Risk) -> bool:
    return risk["Rating Class"] == "Non-Trucking"


def radius_row(rows: Rows, risk: Risk) -> list[str]:
    miles = int(risk["Radius"])
    return banded(rows, miles) if miles <= 500 else keyed(rows, "Unlimited")


def market_tier(manual: Manual, section: str, risk: Risk) -> Decimal:
    units, years = int(risk["Power Units"]), int(risk["Years in Business"])
    if units > 10:
        return ONE
    tier = risk["Insurance Score Tier"]
    scores = manual.table(section, "Insurance Score Factor")
    score = number(banded(scores, max(years, 1))[scores[0].index(tier)])
    group = 1 if years >= 3 and tier >= "F" else 2
    adjustments = manual.table(section, "Market Tier Adjustment Factor")
    return rounded(score * number(banded(adjustments, units)[group]), 5)


def limited_tiers(manual: Manual, market: Decimal, heading: str, risk: Risk) -> Factors:
    tier = ONE
    if not is_public(risk) and not is_non_trucking(risk):
        tier = number(keyed(unfolded(manual.table(heading), 2), risk["Risk Tier"])[1])
    low = manual.figure(r"limited between (\d\.\d+)")
    high = manual.figure(r"limited between \S+ and (\d\.\d+)")
    return {"market and risk tier": min(max(market * tier, low), high)}


def average_driver(manual: Manual, section: str, risk: Risk) -> Decimal:
    units = int(risk["Power Units"])
    if units > 10:
        return ONE
    columns = [
        [number(banded(manual.table(section, heading), int(value))[1])
         for value in risk[column].split(";")]
        for column, heading in DRIVER_TABLES.items()
    ]
    kept = sorted((rounded(product(driver), 5) for driver in zip(*columns)), reverse=True)[:units]
    return rounded(sum(kept, Decimal(0)) / len(kept), 5)
