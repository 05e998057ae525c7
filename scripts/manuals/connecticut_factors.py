"""Chooses the row of each exhibit for one HO3 risk."""

import re
from decimal import Decimal

from connecticut_manual import Manual, Table
from figures import ENDLESS, Risk, holds, rounded

CODES = {
    3: "Tier", 8: "Zip Code", 10: "Protection Class", 13: "Account Indicator", 14: "Roof Cover",
    15: "Dwelling Usage", 20: "Coverage E Limit", 21: "Coverage F Limit", 22: "Fire Alarm Type",
    23: "Burglar Alarm Type", 24: "Sprinkler System", 25: "Lightning Protection",
    26: "Gated Community", 27: "Affinity Discount Code", 28: "Association Discount Code",
    29: "Pool Rating", 30: "Trampoline Presence", 31: "Roof Rating", 32: "Tree Overhang",
    33: "Solar Panel", 34: "Yard Debris", 35: "Umbrella Coverage Limit", 36: "Fireplace",
    37: "Oil Tank Code", 38: "Truss Bracing", 39: "Gable Bracing", 40: "Hurricane Shutters",
    41: "Plywood Shutters", 42: "Hurricane Straps", 43: "Reinforced Exterior Door",
    44: "Laminated Windows",
}
BANDS = {11: "Home Age", 12: "Year Built", 45: "Prior Claims", 46: "Years Loss Free"}
AMOUNTS = {4: "Coverage Deductible", 6: "Applicable Hurricane Deductible",
           7: "Applicable Wind/Hail Deductible"}
SHARES = {17: "Coverage B Percentage of Coverage A", 18: "Coverage C Percentage of Coverage A",
          19: "Coverage D Percentage of Base Coverage"}
SINGLE_ROW = (2, 5, 16)
COAST = 9
FEET_IN_MILE = 5280


def interpolated(table: Table, amount: int, deductible: str) -> list[Decimal]:
    shown = {int(key[0]): row for key, row in table.items() if key[1] == deductible}
    if amount in shown:
        return shown[amount]
    low = max(limit for limit in shown if limit < amount)
    high = min(limit for limit in shown if limit > amount)
    return [rounded(below + (above - below) * (amount - low) / (high - low), 3)
            for below, above in zip(shown[low], shown[high])]


def last_foot(label: str) -> Decimal:
    """The greatest whole distance in feet that a coast band holds."""
    if "+" in label:
        return ENDLESS
    end = Decimal(re.findall(r"\d+", label)[-1])
    return end * FEET_IN_MILE - 1 if "mile" in label else end


def coast(table: Table, feet: str) -> list[Decimal]:
    if feet == "N/A":
        return table[(feet,)]
    return next(row for (label,), row in table.items() if int(feet) <= last_foot(label))


def factors(manual: Manual, risk: Risk) -> dict[int, list[Decimal]]:
    tables = manual.tables
    found = {1: manual.base, COAST: coast(tables[COAST], risk["Distance to Coast (feet)"])}
    for exhibit in SINGLE_ROW:
        (found[exhibit],) = tables[exhibit].values()
    for exhibit, column in CODES.items():
        found[exhibit] = tables[exhibit][(risk[column],)]
    for exhibit, column in BANDS.items():
        (found[exhibit],) = (row for key, row in tables[exhibit].items()
                             if holds(key[0], int(risk[column])))
    for exhibit, column in AMOUNTS.items():
        found[exhibit] = interpolated(tables[exhibit], int(risk["Coverage A Limit"]), risk[column])
    for exhibit, column in SHARES.items():
        (found[exhibit],) = (row for (low, high), row in tables[exhibit].items()
                             if Decimal(low) <= Decimal(risk[column]) <= Decimal(high))
    return dict(sorted(found.items()))
