"""Bodily injury and property damage liability for one vehicle."""

from decimal import Decimal

from california_factors import (
    Factors, average_driver, is_local, is_non_trucking, is_public, limited_tiers, market_tier,
    radius_row,
)
from california_manual import Manual, banded, keyed, labels, unfolded
from figures import ONE, Risk, holds, number, product, rounded

COVERAGES = ("BI Liability", "PD Liability")
SPLIT_LIMITS = {
    "BI Per Person Limit": r"per person limit by .* (0\.\d+)",
    "BI Per Accident Limit": r"injury per accident limit by .* (0\.\d+)",
    "PD Per Accident Limit": r"damage per accident limit by .* (0\.\d+)",
}
LIMITS = "Increased Liability Limit Factors"
VENUE = "A – Venue Factor"


def base_premium(manual: Manual, risk: Risk, coverage: str) -> Decimal:
    rows = manual.table("A- Liability Base", "Public Auto" if is_public(risk) else "Truck")
    return number([row for row in rows if row[0] == coverage][0 if is_local(risk) else 1][1])


def vehicle_type(manual: Manual, risk: Risk, coverage: str) -> Decimal:
    if is_public(risk):
        rows = manual.table("Public Auto – Vehicle Type")
        row = keyed(rows, risk["Rating Class"])
        seats = int(risk["Passengers"])
        return number(next(cell for head, cell in zip(rows[0], row) if holds(head, seats)))
    kind = ""
    for name, covered, weight, factor in manual.table("Trucks, Tractors, Trailers – Vehicle"):
        kind = name or kind
        if (kind, covered) == (risk["Vehicle Type"], coverage):
            if not weight or holds(weight, int(risk["GVW"])):
                return number(factor)
    raise LookupError(risk["id"])


def rating_class(manual: Manual, risk: Risk) -> Decimal:
    heading = "Liability Rating Class Factor – " + ("Public" if is_public(risk) else "Truck")
    column = {"Mobile Equipment": 3, "Trailer": 5}.get(risk["Vehicle Type"], 1)
    row = keyed(manual.table(heading), risk["Rating Class"])
    return number(row[column if is_local(risk) else column + 1])


def limit_column(risk: Risk) -> int:
    if risk["Vehicle Type"] in ("Public Auto", "Private Passenger Auto"):
        return 6
    if not is_local(risk):
        return 5
    if risk["Vehicle Type"] == "Trailer":
        return 4
    return 1 + (int(risk["GVW"]) > 20000) + (int(risk["GVW"]) > 45000)


def venue(manual: Manual, risk: Risk, coverage: str) -> Decimal:
    if is_local(risk):
        return ONE
    trucking = risk["Vehicle Type"] in ("Truck", "Tractor", "Trailer")
    if risk["IFTA Submitted"] == "No":
        row = keyed(manual.table("Zone Rating Factors"), risk["Zone"], coverage)
        return number(row[2 if trucking else 3])
    rows = manual.table(VENUE)
    kind = risk["Vehicle Type"] if trucking else "All Other"
    miles = {region: int(risk[f"IFTA Miles {region}"]) for region in labels(rows)[:-1]}
    weighted = (number(keyed(rows, region, kind)[3]) * miles[region] for region in miles)
    return rounded(sum(weighted, Decimal(0)) / sum(miles.values()), 5)


def commercial_credit(manual: Manual, risk: Risk) -> Decimal:
    units = int(risk["Power Units"])
    if units < 5:
        return ONE
    section = "A – Liability Commercial Credit"
    score = keyed(manual.table(section), risk["Commercial Credit Tier"])[1]
    adjustment = banded(manual.table(section, "Commercial Credit Adjustment"), units)
    return rounded(number(score) * number(adjustment[1 if units <= 10 else 2]), 5)


def driver_ratio(manual: Manual, risk: Risk) -> Decimal:
    units = int(risk["Power Units"])
    if units > 10 or is_public(risk):
        return ONE
    ratio = Decimal(risk["Number of Drivers"]) / units
    rows = manual.table("A – Driver to Vehicle Ratio")
    return number(rows[1 + (ratio > 1) + (ratio > Decimal("1.5"))][1])


def factors(manual: Manual, risk: Risk, coverage: str) -> Factors:
    """Everything that is multiplied, except the limit factor."""
    table, public = manual.table, is_public(risk)
    market = market_tier(manual, "Liability Market Tier Factor", risk)
    found = {
        "base": base_premium(manual, risk, coverage),
        "rating class": rating_class(manual, risk),
        "average driver": average_driver(manual, "Liability Average Driver Factor", risk),
    }
    if is_non_trucking(risk):
        return found | {"market and risk tier": market}
    side = 1 if is_local(risk) else 2
    group = "Public Auto" if public else "Trucks, Tractors, & Trailers"
    territories = unfolded(table(f"{group} - Liability Territory"), 3)
    commodities = table("Liability Commodity Factor", "Public Auto" if public else "Power Units")
    printed = {
        "radius": radius_row(table("Liability Radius Factor", group), risk)[1],
        "time in business": banded(
            table("Liability Time In Business"), int(risk["Years in Business"]))[1],
        "territory": keyed(territories, risk["Territory"])[side],
        "fleet": banded(table("Liability Fleet Factor"), int(risk["Power Units"]))[side],
        "commodity": keyed(commodities, risk["Commodity"], coverage)[2],
        "vehicle age": banded(table("A – Vehicle Age Factor"), int(risk["Age of Vehicle"]))[1],
    }
    if deductible := risk["Liability Deductible"]:
        printed["deductible"] = keyed(table("Liability Deductible Factor"), deductible)[1]
    return found | {name: number(text) for name, text in printed.items()} | {
        "vehicle type": vehicle_type(manual, risk, coverage),
        "venue or zone": venue(manual, risk, coverage),
        "driver ratio": driver_ratio(manual, risk),
        "commercial credit": commercial_credit(manual, risk),
    } | limited_tiers(manual, market, "A – Risk Tier Factor", risk)


def single_limit(manual: Manual, risk: Risk) -> Decimal:
    if risk["Limit"]:
        return number(risk["Limit"])
    parts = (number(risk[name]) * manual.figure(weight) for name, weight in SPLIT_LIMITS.items())
    return sum(parts, Decimal(0))


def premium(manual: Manual, risk: Risk, coverage: str) -> int:
    rate = product(factors(manual, risk, coverage).values())
    constant = Decimal(0)
    if risk["Vehicle Type"] in ("Truck", "Tractor"):
        constant = number(keyed(manual.table("Liability Expense Constant"), coverage)[1])
    column, limit = limit_column(risk), single_limit(manual, risk)
    premiums = {number(row[0]): int(rate * number(row[column]) + constant)
                for row in manual.table(LIMITS)[2:] if row[column] != "N/A"}
    if limit in premiums:
        return premiums[limit]
    low = max(shown for shown in premiums if shown < limit)
    high = min(shown for shown in premiums if shown > limit)
    step = (premiums[high] - premiums[low]) * (limit - low) / (high - low)
    return premiums[low] + int(rounded(step))
