"""Times whole reviews beside tools that only read the same files, and prints Markdown tables.

Usage: speed.py RATECHECK SHARED_FOLDER [--limits-only]
The runs of a pair take turns, so that a busy machine slows both alike. Processor time, summed over
the threads, is given too, since other work on the machine moves it less.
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

from long_tables import write_formulas, write_shares

CALIFORNIA = "filings/california-2019-06-xlsx"
KENTUCKY = "filings/kentucky-personal-auto.pdf"
CONNECTICUT = "more-filings/connecticut-homeowners/rate-pages.pdf"
LOAD_WORKBOOKS = "import openpyxl, sys; [openpyxl.load_workbook(name) for name in sys.argv[1:]]"
# The most that a review, with its workbook written, may take: a multiple of its peer's time.
OPENPYXL_LIMIT = 1.0
PDFTOTEXT_LIMIT = 4.0
MEMORY_LIMIT_MIB = 300
SHORT_RUNS = 21
LONG_RUNS = 5
Command = list[str | Path]


@dataclass
class Cost:
    seconds: float
    processor_seconds: float
    mebibytes: float

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s, {self.mebibytes:.0f} MiB"


def cost_of(command: Command) -> Cost:
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as child:
        _, status, usage = os.wait4(child.pid, 0)
    if os.waitstatus_to_exitcode(status) not in (0, 1):
        sys.exit(f"This failed: {' '.join(map(str, command))}")
    return Cost(time.perf_counter() - start, usage.ru_utime + usage.ru_stime,
                usage.ru_maxrss / 1024)


def typical(costs: list[Cost]) -> Cost:
    return Cost(statistics.median(cost.seconds for cost in costs),
                statistics.median(cost.processor_seconds for cost in costs),
                max(cost.mebibytes for cost in costs))


def measure(pair: tuple[Command, Command], runs: int, output: Path) -> tuple[Cost, Cost]:
    """Each run starts with an empty output folder."""
    costs: tuple[list[Cost], list[Cost]] = ([], [])
    for _ in range(runs):
        for command, found in zip(pair, costs):
            shutil.rmtree(output, ignore_errors=True)
            output.mkdir()
            found.append(cost_of(command))
    return typical(costs[0]), typical(costs[1])


def table_row(title: str, ours: Cost, peer: Cost) -> str:
    return (f"| {title} | {ours} | {peer} | {ours.seconds / peer.seconds:.2f} "
            f"| {ours.processor_seconds / peer.processor_seconds:.2f} |")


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


def review(program: str, filing: Path, output: Path) -> Command:
    return [program, "check", filing, "-o", output / "findings.xlsx"]


def print_limits(program: str, shared: Path, output: Path) -> None:
    def extract(pdf: Path) -> Command:
        return ["pdftotext", "-bbox", pdf, output / "words.html"]

    workbooks = shared / CALIFORNIA
    load: Command = [sys.executable, "-c", LOAD_WORKBOOKS, *sorted(workbooks.glob("*.xlsx"))]
    print("| Run, and its peer | Run | Peer | Ratio of times | Of processor times | Limit |")
    print("|---|---|---|---|---|---|")
    for title, filing, peer_command, limit, runs in [
        ("California workbooks; openpyxl loading them", workbooks, load,
         OPENPYXL_LIMIT, SHORT_RUNS),
        ("Kentucky PDF; `pdftotext -bbox`", shared / KENTUCKY, extract(shared / KENTUCKY),
         PDFTOTEXT_LIMIT, SHORT_RUNS),
        ("Connecticut rate pages; `pdftotext -bbox`", shared / CONNECTICUT,
         extract(shared / CONNECTICUT), PDFTOTEXT_LIMIT, LONG_RUNS),
    ]:
        ours, peer = measure((review(program, filing, output), peer_command), runs, output)
        holds = ours.seconds <= limit * peer.seconds and ours.mebibytes < MEMORY_LIMIT_MIB
        print(f"{table_row(title, ours, peer)} {limit:.1f} and {MEMORY_LIMIT_MIB} MiB: "
              f"{'holds' if holds else 'missed'} |", flush=True)


def print_scaling(program: str, shared: Path, scratch: Path, output: Path) -> None:
    def batch(folder: Path, jobs: int) -> Command:
        return [program, "batch", folder, "-o", output, "--jobs", str(jobs)]

    def tenfold_rows(write: Callable[[Path, int], Path], rows: int) -> tuple[Command, Command]:
        return (review(program, write(scratch, 10 * rows), output),
                review(program, write(scratch, rows), output))

    tenfold = copies(shared / KENTUCKY, scratch / "tenfold", 10)
    small = Path("fixtures/california-faulty")
    many = copies(small, scratch / "many", 200)
    few = copies(small, scratch / "few", 20)
    print("\n| Run, and its peer | Run | Peer | Ratio of times | Of processor times |")
    print("|---|---|---|---|---|")
    for title, pair, runs in [
        ("Ten copies of Kentucky as one filing; one copy",
         (review(program, tenfold, output), review(program, shared / KENTUCKY, output)), LONG_RUNS),
        ("A column of 50,000 shares; of 5,000", tenfold_rows(write_shares, 5_000), 3),
        ("A sheet of 200,000 formulas; of 20,000", tenfold_rows(write_formulas, 20_000), 3),
        ("A batch of 200 fixtures on one core; on two", (batch(many, 1), batch(many, 2)), 3),
        ("A batch of 200; a batch of 20", (batch(many, 2), batch(few, 2)), 1),
    ]:
        print(table_row(title, *measure(pair, runs, output)), flush=True)


def main(program: str, shared: Path, limits_only: bool) -> None:
    with tempfile.TemporaryDirectory() as temporary:
        scratch = Path(temporary)
        print_limits(program, shared, scratch / "output")
        if not limits_only:
            print_scaling(program, shared, scratch, scratch / "output")


if __name__ == "__main__":
    if len(sys.argv) < 3 or sys.argv[3:] not in ([], ["--limits-only"]):
        sys.exit(__doc__)
    main(sys.argv[1], Path(sys.argv[2]), limits_only=len(sys.argv) > 3)
