"""Invents the histories of experience-rated risks."""

from decimal import Decimal

from california_experience import CATEGORIES, PERIODS, YEARS
from figures import Dealer, Risk

FLEET_SIZES = (5, 10, 11, 19, 20, 24, 25, 29, 30, 34, 35, 40, 44, 45, 49, 50, 52, 89, 90, 260)
SMALL_SIZES = (1, 2, 3, 4)
LOSSES = (900, 2500, 6000, 14000, 30000, 65000, 100000, 240000)


def fleet(dealer: Dealer, name: str, units: int) -> Risk:
    chance = dealer.random
    premium = units * chance.randint(3200, 6500)
    risk = {
        "id": name, "Power Units": str(units), "State": "California",
        "Radius": dealer.deal("radius", ["Local", "Local", "Mix", "Unlimited", "Unlimited"]),
        "Liability Deductible": dealer.deal("deductible", [""] * 9 + ["5000"]),
        "Liability Manual Premium": str(premium * 17 // 10),
        "Physical Damage Manual Premium": str(units * chance.randint(1500, 4000)),
    }
    years = dealer.deal("years", [3] * 9 + [2])
    months = dealer.deal("months", [18, 18, 21, 24, 27, 18, 21, 24, 6, 9, 12, 15])
    frequency = dealer.deal("frequency", [0, 3, 8, 14, 25])
    steady = dealer.deal("steady", [True, False])
    for age, period in enumerate(PERIODS):
        count = units if steady or not age else max(1, units * chance.randint(75, 115) // 100)
        claims = sum(chance.randrange(100) < frequency for _ in range(count))
        damaged = sum(chance.randrange(100) < frequency for _ in range(count))
        history = {"Power Units": str(count), "Claim Count": str(claims),
                   "Physical Damage Claim Count": str(damaged)}
        if period in YEARS:
            losses = [chance.choice(LOSSES) * chance.randint(8, 12) // 10 for _ in range(claims)]
            expenses = [loss * chance.choice([0, 0, 10, 45]) // 100 for loss in losses]
            history |= {
                "Basic Limits Premium": str(premium * (100 - 4 * age * steady) // 100),
                "Maturity Months": str(months + 12 * (age - 1)),
                "Losses": ";".join(map(str, losses)), "ALAE": ";".join(map(str, expenses)),
            }
        risk |= {f"{period} {key}": text if age <= years else "" for key, text in history.items()}
    low, high = dealer.deal("schedule", [(-10, -3), (-5, 2), (0, 0), (-2, 5), (3, 10)])
    for category in CATEGORIES:
        risk[f"Schedule {category}"] = str(Decimal(chance.randint(low, high)).scaleb(-2))
    return risk


def fleets(prefix: str, sizes: tuple[int, ...]) -> list[Risk]:
    dealer = Dealer(1201)
    return [fleet(dealer, f"{prefix}{index:02}", units) for index, units in enumerate(sizes, 1)]
