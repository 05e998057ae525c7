"""Invents HO3 risks that fall on the manual's rows, band edges and open ends."""

from connecticut_factors import AMOUNTS, BANDS, COAST, CODES, SHARES, last_foot
from connecticut_manual import Manual
from figures import Dealer, Risk, edges

EFFECTIVE_YEAR = 2025


def amount(manual: Manual, dealer: Dealer) -> int:
    way = dealer.deal("way", ["shown"] * 8 + ["between"] * 9 + ["half", "dollars", "large"])
    if way == "shown":
        return int(dealer.deal("amount", manual.keys(4)))
    if way == "large":
        return dealer.deal("large", [1501000, 1750000, 2000000, 2001000, 4321000, 9999000])
    thousands = dealer.random.randint(125, dealer.random.choice([600, 1499]))
    if way == "half":
        return thousands // 10 * 10000 + 5000
    return thousands * 1000 + (dealer.random.randint(1, 999) if way == "dollars" else 0)


def distances(manual: Manual) -> list[str]:
    ends = [int(last_foot(label)) for label in manual.keys(COAST)[:-2]]
    return ["0", "N/A", "300000", *(str(end + step) for end in ends for step in (0, 1))]


def invent(manual: Manual, dealer: Dealer, name: str) -> Risk:
    limit = amount(manual, dealer)
    risk = {"id": name, "Policy Form": "HO3", "Coverage A Limit": str(limit)}
    all_perils = risk[AMOUNTS[4]] = dealer.deal("deductible", manual.keys(4, 1))
    for exhibit in (6, 7):
        # Percentage deductibles are printed only up to two million.
        choices = [key for key in manual.keys(exhibit, 1) if "%" not in key or limit <= 2000000]
        choices = [key for key in choices if "%" in key or int(key) >= int(all_perils)]
        risk[AMOUNTS[exhibit]] = dealer.random.choice([all_perils, *choices])
    for exhibit, column in CODES.items():
        risk[column] = dealer.deal(column, manual.keys(exhibit))
    # Half the tiers are ordinary ones, and the lowest bring on the minimum premium.
    if dealer.deal("ordinary", [True, False]):
        risk["Tier"] = str(dealer.random.randint(1, 150))
    else:
        risk["Tier"] = dealer.deal("every tier", manual.keys(3))
    risk["Distance to Coast (feet)"] = dealer.deal("coast", distances(manual))
    age = dealer.deal("age", edges(manual.keys(11), 60))
    risk |= {"Home Age": str(age), "Year Built": str(EFFECTIVE_YEAR - age)}
    claims = dealer.deal("claims", [0] * 8 + edges(manual.keys(45), 2))
    clear = dealer.deal("clear", range(5)) if claims else dealer.deal("long", [0, 3, 5, 6, 20])
    risk |= {BANDS[45]: str(claims), BANDS[46]: str(clear)}
    for exhibit, column in SHARES.items():
        risk[column] = dealer.deal(column, manual.keys(exhibit) + manual.keys(exhibit, 1))
    return risk


def book(manual: Manual, size: int) -> list[Risk]:
    dealer = Dealer(2025)
    return [invent(manual, dealer, f"CT{index:04}") for index in range(1, size + 1)]
