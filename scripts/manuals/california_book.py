"""Invents vehicles that fall on the manual's rows, band edges and open ends."""

from california_damage import PAGE
from california_factors import DRIVER_TABLES, is_local, is_non_trucking, is_public
from california_liability import LIMITS, SPLIT_LIMITS, VENUE, limit_column
from california_manual import Manual, labels, unfolded
from figures import Dealer, Risk, edges, number

KINDS = (["Truck"] * 5 + ["Tractor"] * 4 + ["Trailer"] * 3 + ["Public Auto"] * 5
         + ["Mobile Equipment", "Driveaway", "Private Passenger Auto"])
WEIGHTS = [6000, 10000, 10001, 20000, 20001, 33000, 45000, 45001, 80000]
RADII = [10, 75, 76, 150, 151, 300, 301, 500, 501, 2000]
SPLITS = [(25000, 50000, 25000), (100000, 300000, 50000), (250000, 500000, 100000)]


def vehicle(manual: Manual, dealer: Dealer) -> Risk:
    kind = dealer.deal("kind", KINDS)
    risk = {"Vehicle Type": kind, "GVW": "", "Passengers": "", "Commodity": "All classes"}
    if is_public(risk):
        classes = labels(manual.table("Liability Rating Class Factor – Public"))
        seats = edges(manual.table("Public Auto – Vehicle Type")[0], 10)
        risk["Passengers"] = str(dealer.deal("seats", seats))
        risk["Commodity"] = dealer.deal(
            "commodity", labels(manual.table(PAGE + "Commodity", "Public Auto")))
        risk["Rating Class"] = dealer.deal("public class", classes)
    else:
        classes = labels(manual.table("Liability Rating Class Factor – Truck"))
        weights = {"Tractor": WEIGHTS[4:], "Private Passenger Auto": [4000]}.get(kind, WEIGHTS)
        risk["GVW"] = str(dealer.deal(f"{kind} weight", weights))
        risk["Rating Class"] = dealer.deal(f"{kind} class", classes + ["Non-Trucking"])
    risk["Radius"] = str(dealer.deal(f"{kind} radius", RADII))
    territories = labels(manual.table(PAGE + "Territory"))
    risk["Territory"] = dealer.deal(f"territory {is_public(risk)} {is_local(risk)}", territories)
    risk["Age of Vehicle"] = str(dealer.deal("vehicle age", [*range(12), 25]))
    return risk


def business(manual: Manual, dealer: Dealer) -> Risk:
    units = dealer.deal("units", [*range(1, 11)] * 2 + [1, 1, 2, 11, 15, 16, 25, 26, 50, 51, 140])
    tiers = labels(unfolded(manual.table("A – Risk Tier Factor"), 2))
    risk = {
        "Power Units": str(units),
        "Years in Business": str(dealer.deal("years", [*range(12), 1, 2, 30])),
        "Insurance Score Tier": dealer.deal("score", "ABCDEFGHIJ"),
        "Risk Tier": dealer.deal("tier", tiers + ["Neutral"] * 4 + ["103", "104"] * 4),
        "Commercial Credit Tier": str(dealer.deal("credit", range(1, 15))),
    }
    # Most risks have one driver, so that most rows hold no lists.
    count = dealer.deal("drivers", [1] * 9 + [2, 3, 4]) if units <= 10 else 0
    risk["Number of Drivers"] = str(count or units)
    for column, heading in DRIVER_TABLES.items():
        choices = edges(labels(manual.table(heading)), 3)
        risk[column] = ";".join(str(dealer.deal(column, choices)) for _ in range(count))
    return risk


def liability(manual: Manual, dealer: Dealer, risk: Risk) -> Risk:
    column = limit_column(risk)
    shown = [int(number(row[0])) for row in manual.table(LIMITS)[2:] if row[column] != "N/A"]
    found = dict.fromkeys(("Limit", *SPLIT_LIMITS, "Liability Deductible"), "")
    way = dealer.deal("way", ["shown"] * 22 + ["between", "between", "split"])
    if way == "split":
        found.update(zip(SPLIT_LIMITS, map(str, dealer.deal("split", SPLITS))))
    elif way == "between":
        found["Limit"] = str(dealer.deal("between", [27500, 105000, 175000, 260000, 975000]))
    else:
        found["Limit"] = str(dealer.deal(f"limit {column}", shown))
    if not is_non_trucking(risk) and dealer.random.random() < 0.06:
        amounts = labels(manual.table("Liability Deductible Factor"))
        found["Liability Deductible"] = str(number(dealer.deal("retention", amounts)))
    reported = "" if is_local(risk) else dealer.deal("reported", ["Yes", "No"])
    found["IFTA Submitted"] = reported
    found["Zone"] = dealer.deal("zone", "1234") if reported == "No" else ""
    regions = labels(manual.table(VENUE))[:-1]
    driven = dealer.random.sample(regions, dealer.random.choice([1, 1, 2, 4]))
    for region in regions:
        miles = dealer.random.randint(500, 90000) if region in driven else 0
        found[f"IFTA Miles {region}"] = str(miles) if reported == "Yes" else ""
    return found


def damage(manual: Manual, dealer: Dealer, risk: Risk) -> Risk:
    kind = risk["Vehicle Type"]
    deductibles = manual.table(PAGE + "Deductible")
    if dealer.random.random() < 0.3:
        ends = [*edges(labels(deductibles), 600000)[1:], 400, 1000, 1001, 500000, 500001]
        value = dealer.deal(f"value {kind == 'Trailer'}", ends)
    else:
        top = dealer.random.choice([300, 300, 1000])
        value = 500 * dealer.random.randint(3, top) + dealer.random.choice([0, 1, 250])
    # These two types have no row in the physical damage vehicle type table.
    covered = kind not in ("Driveaway", "Private Passenger Auto")
    other = dealer.deal("other", ["Comprehensive", "Comprehensive", "Specified"])
    powered = covered and kind in ("Truck", "Tractor", "Public Auto")
    choices = {
        "Collision": covered,
        "Comprehensive": covered and other == "Comprehensive",
        "Specified Causes of Loss": covered and other == "Specified",
        "OEM Parts": powered and dealer.random.random() < 0.25,
        "Glass": powered and other == "Comprehensive" and dealer.random.random() < 0.25,
    }
    return {
        "Stated Value": str(value) if covered else "",
        "Deductible": dealer.deal("deductible", deductibles[1][1:]) if covered else "",
    } | {f"{name} Coverage": "Yes" if taken else "No" for name, taken in choices.items()}


def book(manual: Manual, size: int) -> list[Risk]:
    dealer = Dealer(2019)
    risks = []
    for index in range(1, size + 1):
        risk = {"id": f"CA{index:04}"} | vehicle(manual, dealer) | business(manual, dealer)
        risks.append(risk | liability(manual, dealer, risk) | damage(manual, dealer, risk))
    return risks
