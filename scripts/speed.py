"""Times whole reviews beside tools that only read the same files, and prints a Markdown table.

Usage: speed.py RATECHECK FILINGS_FOLDER
The runs of a pair take turns, so that a busy machine slows both alike.
"""

import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

LOAD_WORKBOOKS = "import openpyxl, sys; [openpyxl.load_workbook(name) for name in sys.argv[1:]]"
RUNS = 41
Command = list[str | Path]


@dataclass
class Cost:
    seconds: float
    mebibytes: float

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s, {self.mebibytes:.0f} MiB"


def cost_of(command: Command) -> Cost:
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as child:
        _, status, usage = os.wait4(child.pid, 0)
    if os.waitstatus_to_exitcode(status) not in (0, 1):
        sys.exit(f"This failed: {' '.join(map(str, command))}")
    return Cost(time.perf_counter() - start, usage.ru_maxrss / 1024)


def compare(title: str, pair: tuple[Command, Command], runs: int, tidy: Callable[[], None]) -> None:
    costs: tuple[list[Cost], list[Cost]] = ([], [])
    for _ in range(runs):
        for command, found in zip(pair, costs):
            tidy()
            found.append(cost_of(command))
    ours, peer = (Cost(statistics.median(cost.seconds for cost in found),
                       max(cost.mebibytes for cost in found)) for found in costs)
    print(f"| {title} | {ours} | {peer} | {ours.seconds / peer.seconds:.2f} |", flush=True)


def copies(source: Path, folder: Path, count: int) -> Path:
    """A trailing comment keeps each copy of a file from being passed over as a duplicate."""
    folder.mkdir()
    for number in range(count):
        if source.is_dir():
            shutil.copytree(source, folder / str(number))
        else:
            (folder / f"{number}{source.suffix}").write_bytes(
                source.read_bytes() + f"\n% {number}\n".encode())
    return folder


def main(program: str, filings: Path, scratch: Path) -> None:
    output = scratch / "output"

    def tidy() -> None:
        shutil.rmtree(output, ignore_errors=True)
        output.mkdir()

    def check(filing: Path) -> Command:
        return [program, "check", filing, "-o", output / "findings.xlsx"]

    def batch(folder: Path, jobs: int) -> Command:
        return [program, "batch", folder, "-o", output, "--jobs", str(jobs)]

    workbooks = filings / "california-2019-06-xlsx"
    pdf = filings / "kentucky-personal-auto.pdf"
    load: Command = [sys.executable, "-c", LOAD_WORKBOOKS, *sorted(workbooks.glob("*.xlsx"))]
    extract: Command = ["pdftotext", "-bbox", pdf, output / "words.html"]
    small = Path("fixtures/california-faulty")
    many = copies(small, scratch / "many", 200)
    print("| Run, and its peer | Run | Peer | Ratio of times |\n|---|---|---|---|")
    for title, pair, runs in [
        ("California workbooks; openpyxl loading them", (check(workbooks), load), RUNS),
        ("The same without `-o`", (check(workbooks)[:3], load), RUNS),
        ("Kentucky PDF; `pdftotext -bbox`", (check(pdf), extract), RUNS),
        ("The same without `-o`", (check(pdf)[:3], extract), RUNS),
        ("Ten copies of Kentucky as one filing; one copy",
         (check(copies(pdf, scratch / "tenfold", 10)), check(pdf)), 9),
        ("A batch of 200 fixtures on one core; on two", (batch(many, 1), batch(many, 2)), 3),
        ("A batch of 200; a batch of 20",
         (batch(many, 2), batch(copies(small, scratch / "few", 20), 2)), 1),
    ]:
        compare(title, pair, runs, tidy)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        main(sys.argv[1], Path(sys.argv[2]), Path(temporary))
