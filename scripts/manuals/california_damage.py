"""Collision, comprehensive and specified causes of loss for one vehicle."""

from decimal import Decimal

from california_factors import (
    Factors, average_driver, is_local, is_public, limited_tiers, market_tier, radius_row,
)
from california_manual import Manual, banded, keyed
from figures import ONE, Risk, number, product

COVERAGES = ("Collision", "Comprehensive", "Specified Causes of Loss")
PAGE = "B [-–] Physical Damage "


def radius(manual: Manual, risk: Risk, coverage: str) -> Decimal:
    if risk["Vehicle Type"] == "Mobile Equipment":
        return ONE
    row = radius_row(manual.table(PAGE + "Radius"), risk)
    if is_public(risk):
        return number(row[5])
    return number(row[(3 if risk["Vehicle Type"] == "Trailer" else 1) + (coverage != "Collision")])


def vehicle_type(manual: Manual, risk: Risk) -> Decimal:
    rows = manual.table(PAGE + "Vehicle Type")
    if risk["Vehicle Type"] in ("Truck", "Tractor"):
        return number(banded(rows, int(risk["GVW"]), 1)[2])
    return number(keyed(rows, risk["Vehicle Type"])[2])


def factors(manual: Manual, risk: Risk, coverage: str) -> Factors:
    table, place = manual.table, COVERAGES.index(coverage)
    group = "Public Auto" if is_public(risk) else "Truck"
    value = int(risk["Stated Value"])
    trailer = risk["Vehicle Type"] == "Trailer"
    values = table(PAGE + "Stated Value", "Trailers" if trailer else "Power Units")
    deductibles = table(PAGE + "Deductible")
    printed = {
        "base": table(PAGE + "Base Premiums", group)[place][1],
        "rating class": keyed(table(PAGE + "Rating Class", group), risk["Rating Class"])[1],
        "deductible": banded(deductibles, value)[deductibles[1].index(risk["Deductible"])],
        "time in business": banded(table(PAGE + "Time In"), int(risk["Years in Business"]))[1],
        "stated value": banded(values, value)[1],
        "fleet": banded(table(PAGE + "Fleet"), int(risk["Power Units"]))[2 - is_local(risk)],
    }
    if is_local(risk):
        printed["territory"] = keyed(table(PAGE + "Territory"), risk["Territory"])[2 + place]
    if is_public(risk):
        printed["commodity"] = keyed(table(PAGE + "Commodity", group), risk["Commodity"])[2]
    else:
        printed["commodity"] = keyed(table(PAGE + "Commodity"), risk["Commodity"], coverage)[2]
    market = market_tier(manual, PAGE + "Market Tier", risk)
    return {name: number(text) for name, text in printed.items()} | {
        "radius": radius(manual, risk, coverage),
        "vehicle type": vehicle_type(manual, risk),
        "average driver": average_driver(manual, PAGE + "Average Driver", risk),
    } | limited_tiers(manual, market, "B – Risk Tier Factor", risk)


def bought(risk: Risk) -> list[str]:
    return [coverage for coverage in COVERAGES if risk[f"{coverage} Coverage"] == "Yes"]


def premiums(manual: Manual, risk: Risk) -> dict[str, int]:
    found = dict.fromkeys((*COVERAGES, "OEM Parts", "Glass"), 0)
    for coverage in bought(risk):
        charge = number(keyed(manual.table("Physical Damage Vehicle Unit"), coverage)[2])
        found[coverage] = int(product(factors(manual, risk, coverage).values()) + charge)
        if risk["OEM Parts Coverage"] == "Yes":
            share = number(keyed(manual.table("L-Original"), coverage)[1])
            found["OEM Parts"] += int(found[coverage] * share)
    if risk["Glass Coverage"] == "Yes":
        found["Glass"] = int(found["Comprehensive"] * manual.figure(r"^Factor: (\S+)"))
    return found
