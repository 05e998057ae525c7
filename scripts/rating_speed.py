"""Times `ratecheck rate` on a million invented risks under two manuals, beside pandas and DuckDB.

Usage: rating_speed.py RATECHECK
The peers are handed the manuals' tables ready parsed, and must give the same totals. DuckDB runs if
$DUCKDB or the path has it: `micromamba create -n peers -c conda-forge duckdb-cli`.
"""

import csv
import json
import os
import random
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from speed import MEMORY_LIMIT_MIB, Command, measure, table_row

RISKS = 1_000_000
RUNS = 5
EXAMPLE = Path("fixtures/manuals/example")
EDITIONS = ("current", "proposed")
PEERS = Path(__file__).parent / "rating_peers"


def write_book(path: Path) -> None:
    pick = random.Random(1)
    deductibles = ("", "250", "500", "1000")
    territories = ("North", "South", "East", "West")
    with path.open("w") as book:
        book.write((EXAMPLE / "book.csv").read_text().splitlines()[0] + "\n")
        csv.writer(book, lineterminator="\n").writerows(
            (f"P{number}", pick.randint(2022, 2026), pick.choice(territories),
             pick.randint(16, 90), pick.choice(("Pleasure", "Commute", "Business")),
             pick.choice(("25/50", "50/100", "100/300")), pick.choice(deductibles),
             pick.choice(deductibles), pick.randint(0, 20), pick.choice("YN"), pick.choice("YN"))
            for number in range(RISKS))


def write_tables(program: str, folder: Path) -> None:
    """A CSV for each table, with a band as its lowest value and no signs of money."""
    for edition in EDITIONS:
        (folder / edition).mkdir()
        command: Command = [program, "rate", EXAMPLE / f"{edition}.md", "--tables", "--format=json"]
        for table in json.loads(subprocess.check_output(command))["tables"]:
            rows = [[cell.replace("$", "").replace(",", "") for cell in row]
                    for row in table["rows"]]
            headings = [column["heading"] for column in table["columns"]]
            for row in rows if headings[0].endswith("Age") else []:
                row[0] = row[0].replace("-", " ").replace("+", " ").split()[0]
            with (folder / edition / f"{table['reference']}.csv").open("w") as file:
                csv.writer(file).writerows([headings, *rows])


def main(program: str) -> None:
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        write_book(folder / "book.csv")
        write_tables(program, folder)
        ours: Command = [program, "rate", EXAMPLE / "proposed.md", "--current",
                         EXAMPLE / "current.md", "--book", folder / "book.csv", "--format=json"]
        impact = json.loads(subprocess.check_output(ours, stderr=subprocess.DEVNULL))
        peers: dict[str, Command] = {"pandas": [sys.executable, PEERS / "joins.py", folder]}
        if duckdb := shutil.which(os.environ.get("DUCKDB", "duckdb")):
            peers["DuckDB"] = [duckdb, "-csv", "-noheader", "-cmd",
                               f"set file_search_path='{folder}'", "-f", PEERS / "joins.sql"]
        print("| Run, and its peer | Run | Peer | Ratio of times | Of processor times |")
        print("|---|---|---|---|---|")
        for name, peer in peers.items():
            totals = [float(total) for total in subprocess.check_output(peer).split()]
            if totals != [impact["current_premium"], impact["premium"]]:
                sys.exit(f"{name} gives other totals: {totals}")
            cost, peer_cost = measure((ours, peer), RUNS, folder / "output")
            print(table_row(f"A million risks under two manuals; {name}", cost, peer_cost))
            if name == "pandas" and (cost.seconds >= peer_cost.seconds
                                     or cost.mebibytes >= MEMORY_LIMIT_MIB):
                print(f"It misses its limits: less time than pandas, and {MEMORY_LIMIT_MIB} MiB.")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(sys.argv[1])
