"""Prints a filing to skewed images, reviews them, and compares that with a review of the original.

Usage: scans.py RATECHECK FILING.pdf
It prints a Markdown table, and exits with 1 if a target is missed.
"""

import os
import random
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any, TypeVar

from PIL import Image

from program import check

DOTS_PER_INCH = 300
MOST_SKEW_DEGREES = 1.0
LEAST_SHARE_CHECKED = 0.8
MOST_TIME_RATIO = 2.0
LOOK_AT_THE_PAGE = "common.scanned-reading"
Result = TypeVar("Result")


def print_to_images(filing: Path, folder: Path) -> list[Path]:
    subprocess.run(["pdftoppm", "-r", str(DOTS_PER_INCH), "-gray", filing, folder / "page"],
                   check=True)
    skews = random.Random(1)
    images = []
    for straight in sorted(folder.glob("page-*.pgm")):
        degrees = skews.uniform(-MOST_SKEW_DEGREES, MOST_SKEW_DEGREES)
        images.append(straight.with_suffix(".jpg"))
        with Image.open(straight) as page:
            page.rotate(degrees, Image.BICUBIC, fillcolor=255).save(
                images[-1], quality=90, dpi=(DOTS_PER_INCH, DOTS_PER_INCH))
        straight.unlink()
    return images


def bind(images: list[Path], scan: Path) -> None:
    for index, image in enumerate(images):
        with Image.open(image) as page:
            page.save(scan, resolution=DOTS_PER_INCH, append=index > 0)


def timed(work: Callable[[], Result]) -> tuple[Result, float, float]:
    """The result, the seconds on the clock, and the seconds of the processor."""
    start, before = time.perf_counter(), os.times()
    result = work()
    after = os.times()
    used = (after.children_user + after.children_system
            - before.children_user - before.children_system)
    return result, time.perf_counter() - start, used


def run_tesseract(images: list[Path], folder: Path) -> None:
    """On one thread, since its own threads slow it down on a machine with few cores."""
    listing = folder / "pages.txt"
    listing.write_text("".join(f"{image}\n" for image in images))
    subprocess.run(["tesseract", listing, folder / "text"], check=True, stderr=subprocess.DEVNULL,
                   env={**os.environ, "OMP_THREAD_LIMIT": "1"})


def places(finding: Any) -> set[tuple[int, str]]:
    return {(place["page"], place["text"]) for place in finding["locations"]}


def is_among(finding: Any, others: list[Any]) -> bool:
    first = finding["locations"][0]
    return any((first["page"], first["text"]) in places(other) for other in others)


def errors(report: Any) -> list[Any]:
    return [finding for finding in report["findings"] if finding["severity"] == "error"]


def indications(report: Any) -> set[tuple[str, float]]:
    return {(row["coverage"], row["filed"]) for row in report["indications"]}


def main() -> None:
    program, filing = sys.argv[1], Path(sys.argv[2])
    original = check(program, filing)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        images = print_to_images(filing, folder)
        bind(images, folder / "scan.pdf")
        scan, seconds, used = timed(partial(check, program, folder / "scan.pdf"))
        _, peer_seconds, peer_used = timed(partial(run_tesseract, images, folder))

    looks = [finding for finding in scan["findings"] if finding["rule"] == LOOK_AT_THE_PAGE]
    found = sum(is_among(error, errors(scan) + looks) for error in errors(original))
    false = sum(not is_among(error, errors(original)) for error in errors(scan))
    same = len(indications(scan) & indications(original))
    checked, whole = (report["summary"]["checked"] for report in (scan, original))
    rows = [
        ("Errors found, or noted for a look", f"{found} of {len(errors(original))}",
         found == len(errors(original))),
        ("False errors", str(false), false == 0),
        ("Indications", f"{same} of {len(indications(original))}",
         same == len(indications(original))),
        ("Figures checked", f"{checked:,} of {whole:,}", checked >= LEAST_SHARE_CHECKED * whole),
        ("Time, and that of `tesseract`", f"{seconds:.0f} s, {peer_seconds:.0f} s",
         seconds <= MOST_TIME_RATIO * peer_seconds),
        ("Processor time, and that of `tesseract`", f"{used:.0f} s, {peer_used:.0f} s", True),
        ("Notes that ask for a look", str(len(looks)), True),
    ]
    print(f"| {filing.name}, {len(images)} pages scanned | Result | Target met |\n|---|---|---|")
    for label, result, is_met in rows:
        print(f"| {label} | {result} | {'yes' if is_met else 'no'} |")
    sys.exit(0 if all(is_met for _, _, is_met in rows) else 1)


if __name__ == "__main__":
    main()
