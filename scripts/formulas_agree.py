"""Checks that LibreOffice, working the formulas of random rules, gets the engine's values.

Usage: formulas_agree.py RATECHECK [SEED]
"""

import random
import re
import sys
import tempfile
from datetime import date, timedelta
from pathlib import Path
from xml.sax.saxutils import escape

import openpyxl

import recalculate
from program import check

MANUAL = Path(__file__).resolve().parents[1] / "docs/writing-rules.md"
LEAST = -10 ** 9
TEMPLATE = """<template format="1" id="t" title="the table" starts="^sample$">
  <table header="^period">
    <down name="period" type="period" column="^period"/>
    <field name="least" column="^least"/> <field name="size" column="^size"/>
    <field name="change" column="^change"/> <field name="day" column="^day" type="date"/>
  </table>
</template>"""

# N is any number, P a positive one, D a date, C a condition, and S a series of positive numbers.
# Each is bracketed only where its form is, so that precedence is tested too.
LEAVES = {
    "N": ["t.change", "t.size", "-t.change", "2.5", "(-3)", "7%", "1", "0"],
    "P": ["t.size", "(1 + t.change)", "(t.size[period = add_months(period, -12)] else 2)", "1.5"],
    "D": ["t.day", "period", "year_end(2020)"],
    "C": ["exists(t.size)", "contains('ab', 'B')", "lists(after('a 1-3', 'a'), 2)", "is_date('x')"],
    "S": ["(t.size over period)", "(1 + t.change over period)"],
}
FORMS = {
    "N": ["N + N", "N - N", "N - (N - N)", "N * N", "(N) * (N)", "N / P", "(N) / (P * P)", "-(N)",
          "-P ^ 2", "(-P) ^ 2", "(N) ^ 3", "P ^ -P", "min(N, N)", "max(N, N)", "abs(N)", "ln(P)",
          "log10(P)", "round(N, 2)", "round(100 * P, -1)", "floor(N)", "exact(N)", "given(N)",
          "corrected(N)", "between(N, N)", "sharper(N, N)", "if(C, N, N)", "count(S)",
          "sum(N + t.size over period where C last 3)", "min(S)", "max(S)", "closest(S, N)",
          "years_between(D, D)", "year_of(D) / 1000", "exponential_trend(S, 4)",
          "linear_trend(S, 2)", "r_squared(S)", "net_trend(N, P)", "compound(N, N)", "compound(S)",
          "credibility_weighted(N, N, N)", "indicated_change(N, N, t.change, 5%)",
          "indicated_rate(N, N, 20%, t.change)", "loss_cost_multiplier(N, P)", "P"],
    "P": ["(P + P)", "P * P", "P / P", "P ^ t.change", "(P ^ 0.5) ^ t.size", "t.size ^ P ^ 0.1",
          "sqrt(P)", "exp(t.change * P)", "sum(S)", "product(S)", "mean(S)", "first(S)",
          "latest(S)", "nearest(S, D)", "weighted_mean(S, S)", "trend_factor(t.change, P)",
          "mean(t.size over period from year_end(2019) to year_end(2022))",
          "on_level(t.day over period, t.change over period, period, 12)",
          "on_level_policy_year(add_months(t.day, 6) over period, t.change over period, D, 6)",
          "average_link(S, S, '4 Yr Wtd Avg')", "average_link(S, S, 'Avg excl hi/lo')",
          "average_defined_link(S, S, 'Geometric')", "exponential_fit(S, period)",
          "limited_severity(S, S, P)", "limited_second_moment(S, S, P)",
          "square_root_credibility(P, P)", "buhlmann_credibility(P, P)"],
    "D": ["add_months(D, 1)", "add_months(D, -7)", "latest(t.day over period)"],
    "C": ["N < N", "N >= N", "D <= D", "(N > N or N = N)", "(C and not (N != N))", "agree(N, N)",
          "defined(N)", "any(t.change > N over period)"],
    "S": ["(t.size * P over period)", "(t.size + P over period)"],
}


def grown(form: str, draw: random.Random, depth: int) -> str:
    def part(kind: re.Match[str]) -> str:
        forms = FORMS if depth > 0 and draw.random() < 0.6 else LEAVES
        return grown(draw.choice(forms[kind[0]]), draw, depth - 1)

    return re.sub(r"\b[NPDCS]\b", part, form)


def table(draw: random.Random) -> str:
    """Every expression is at least the first column, so each check passes and is written out."""
    lines = ["Sample", "", "| Period | Least | Size | Change | Day |", "|-|-|-|-|-|"]
    for year in range(2019, 2024):
        # Month ends and leap days are where date arithmetic differs.
        day = date(year, draw.choice((3, 5, 9)), 1) - timedelta(draw.choice((0, 1, 2, 17)))
        lines.append(f"| {year} | {LEAST} | {draw.uniform(0.5, 2):.3f} "
                     f"| {draw.uniform(-0.2, 0.3):.1%} | {day} |")
    return "\n".join(lines)


def left_out() -> set[str]:
    """The functions in the manual that no form calls."""
    rows = MANUAL.read_text().split("| Functions |")[1].split("\n\n")[0].splitlines()[2:]
    codes = [code for row in rows for code in re.findall(r"`(.+?)`", row.split("|")[1])]
    called = re.findall(r"(\w+)\(", str([LEAVES, FORMS]))
    return {name for code in codes for name in code.split("(")[0].split()} - set(called)


def main(program: str, seed: str = "1") -> int:
    draw = random.Random(seed)
    forms = {f"random.r{n}": form for n, form in enumerate(3 * (FORMS["N"] + FORMS["P"]))}
    statements = {name: f'<at-most figure="t.least">t.size + ({escape(grown(form, draw, 2))})'
                        "</at-most>" for name, form in forms.items()}
    # A filing is refused unless an equation checks one of its figures.
    statements["random.least"] = f'<expect figure="t.least">{LEAST}</expect>'
    rules = "".join(f'<rule id="{name}" severity="warning" category="c"><title>x</title>'
                    f"{text}</rule>"
                    for name, text in statements.items())
    packs = {"rules": f'<rules format="1">{rules}</rules>', "templates": TEMPLATE}
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        for name, text in packs.items():
            (folder / name).mkdir()
            (folder / name / "random.xml").write_text(text)
        (folder / "filing.md").write_text(table(draw))
        workbook = folder / "random.xlsx"
        check(program, folder / "filing.md", "--rules", folder / "rules",
              "--templates", folder / "templates", "-o", workbook)
        rows = openpyxl.load_workbook(workbook, read_only=True)["Recomputation"].values
        written = {forms.get(str(value)) for row in rows for value in row}
        untested = sorted(left_out() | (set(forms.values()) - written))
        if untested:
            print("No formula tests:", *untested, sep="\n  ")
        return recalculate.main(workbook) or int(bool(untested))


if __name__ == "__main__":
    if len(sys.argv) not in (2, 3):
        sys.exit(__doc__)
    sys.exit(main(*sys.argv[1:]))
