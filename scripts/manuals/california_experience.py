"""The experience and schedule rating plans."""

from decimal import Decimal

from california_manual import Manual, banded, keyed, unfolded
from figures import ONE, Risk, number, rounded

YEARS = ("Latest Year", "2nd Latest Year", "3rd Latest Year")
PERIODS = ("Current Partial Year", *YEARS)
CATEGORIES = ("Management", "Drivers", "Claim Frequency", "Equipment",
              "Nature of Operation or Cargo", "Safety Organization")
DAMAGE_PLAN = "E – Physical Damage Experience"
ZERO = Decimal(0)
Steps = dict[str, Decimal]


def amounts(cell: str) -> list[Decimal]:
    return [Decimal(text) for text in cell.split(";") if text]


def frequency_mod(manual: Manual, fleet: Risk, claims: str, expected: Decimal,
                  credibility: Decimal) -> Decimal:
    weights = [manual.figure(rf"([\d.]+) x \({word}") for word in ("current", "1st", "2nd", "3rd")]

    def weighted(column: str) -> Decimal:
        counts = (int(fleet[f"{period} {column}"] or 0) for period in PERIODS)
        return sum((weight * count for weight, count in zip(weights, counts)), ZERO)

    return (weighted(claims) / weighted("Power Units") - expected) / expected * credibility


def development(manual: Manual, long_haul: bool, months: int) -> Decimal:
    if months < 18:
        rows = manual.table("Basic Limits Supplementary")
        return number(keyed(rows, "Zone-rated" if long_haul else "State Group 7")[months // 3 - 1])
    rows = manual.table("Long haul - unlimited" if long_haul else "Other than long haul")
    label = f"({months} Months)"
    at = next(index for index, row in enumerate(rows) if label in row)
    return number((rows[at + 1] if long_haul else keyed(rows[at:], "7"))[rows[at].index(label)])


def loss_cost(manual: Manual, fleet: Risk, year: str) -> Decimal:
    exposure = Decimal(fleet[f"{year} Power Units"]) / int(fleet["Power Units"])
    if abs(exposure - 1) <= Decimal("0.05"):
        exposure = ONE
    detrend = number(keyed(manual.table("DETREND FACTORS"), year)[1])
    ratio = manual.figure(r"Expected Loss Ratio\W+\((\.\d+)\)")
    return Decimal(fleet[f"{year} Basic Limits Premium"]) * ratio * exposure * detrend


def loss_ratio_steps(manual: Manual, fleet: Risk) -> Steps:
    long_haul = fleet["Radius"] == "Unlimited"
    costs = {year: loss_cost(manual, fleet, year)
             for year in YEARS if fleet[f"{year} Basic Limits Premium"]}
    subject = sum(costs.values(), ZERO)
    row = banded(manual.table("State groups 7, 8"), rounded(subject))
    credibility, expected, largest = (
        number(row[at]) for at in ((1, 4, 7) if long_haul else (1, 2, 5)))
    basic = manual.figure(r"premium for \\\$([\d,]+) combined")
    limited = unreported = ZERO
    for year, cost in costs.items():
        for loss, expense in zip(amounts(fleet[f"{year} Losses"]), amounts(fleet[f"{year} ALAE"])):
            indemnity = max(min(loss, basic) - Decimal(fleet["Liability Deductible"] or 0), ZERO)
            limited += min(indemnity + expense, largest)
        months = int(fleet[f"{year} Maturity Months"])
        unreported += cost * expected * development(manual, long_haul, months)
    actual = (limited + unreported) / subject
    return {
        "Subject Loss Cost": subject, "Loss Credibility": credibility, "EER": expected,
        "Maximum Single Loss": largest, "Limited Losses": limited, "Development": unreported,
        "AER": actual, "Loss Ratio Mod": (actual - expected) / expected * credibility,
    }


def liability_steps(manual: Manual, fleet: Risk) -> Steps:
    units = int(fleet["Power Units"])
    radius = "Unlimited" if fleet["Radius"] == "Unlimited" else "Local"
    credibility = number(banded(unfolded(manual.table("FREQUENCY CREDIBILITY"), 2), units)[1])
    floors = manual.table("B - Non-Fleet" if units < 5 else "DETERMINE THE FREQUENCY MOD")
    expected = manual.figure(rf"(\d\.\d+) for {radius}")
    frequency = max(frequency_mod(manual, fleet, "Claim Count", expected, credibility),
                    number(banded(unfolded(floors, 2), units)[1]))
    steps = {"Frequency Credibility": credibility, "Frequency Mod": frequency}
    if units < 5:
        return steps | {"Experience Mod": rounded(frequency, 2)}
    steps = loss_ratio_steps(manual, fleet) | steps
    weight = steps["Loss Credibility"]
    mod = steps["Loss Ratio Mod"] * weight + (1 - weight) * frequency
    return steps | {"Experience Mod": rounded(mod, 2)}


def damage_mod(manual: Manual, fleet: Risk) -> Decimal:
    rows = unfolded(manual.table(DAMAGE_PLAN, "FREQUENCY CREDIBILITY"), 2)
    credibility = number(banded(rows, int(fleet["Power Units"]))[1])
    expected = manual.figure(r"(\d\.\d+) for All Radii")
    mod = frequency_mod(manual, fleet, "Physical Damage Claim Count", expected, credibility)
    low, high = map(number, manual.table(DAMAGE_PLAN)[1][1:])
    return rounded(min(max(mod, low), high), 2)


def modify(manual: Manual, fleet: Risk) -> dict[str, object]:
    steps = liability_steps(manual, fleet)
    cap = manual.figure(r"maximum debit of (\d+)%") / 100
    asked = sum((Decimal(fleet[f"Schedule {name}"]) for name in CATEGORIES), ZERO)
    schedule, damage = min(max(asked, -cap), cap), damage_mod(manual, fleet)
    factor = 1 + steps["Experience Mod"] + schedule
    shown = {name: f"{rounded(value, 6).normalize():f}" for name, value in steps.items()}
    return {
        "id": fleet["id"], **shown, "Schedule Mod": schedule,
        "Liability Premium": int(Decimal(fleet["Liability Manual Premium"]) * factor),
        "Physical Damage Experience Mod": damage,
        "Physical Damage Premium": int(
            Decimal(fleet["Physical Damage Manual Premium"]) * (1 + damage + schedule)),
    }
