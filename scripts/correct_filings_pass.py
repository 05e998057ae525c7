"""Checks that correct filings raise no error, whatever their figures and their precision.

Usage: correct_filings_pass.py RATECHECK [SEEDS]
"""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

from program import check

PROJECT = Path(__file__).resolve().parents[1]
# A precision at which tables went unread would raise no error either.
LEAST_SHARE_CHECKED = 0.5


def faults(program: str, kind: str, seed: int, usually_checked: int) -> list[str]:
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run([sys.executable, PROJECT / f"scripts/fixtures/{kind}.py", folder],
                       env={**os.environ, "FIXTURE_SEED": str(seed)}, check=True)
        report = check(program, Path(folder) / f"{kind}-clean")
    found = [f"{finding['rule']}: {finding['message']}" for finding in report["findings"]
             if finding["severity"] == "error"]
    if report["summary"]["checked"] < LEAST_SHARE_CHECKED * usually_checked:
        found.append(f"{report['summary']['checked']} figures checked, not {usually_checked}")
    return found


def main(program: str, seeds: str = "8") -> int:
    count = 0
    for kind in ("california", "homeowners"):
        usual = check(program, PROJECT / f"fixtures/{kind}-clean")["summary"]["checked"]
        for seed in range(int(seeds)):
            for fault in faults(program, kind, seed, usual):
                count += 1
                print(f"FIXTURE_SEED={seed} {kind}.py: {fault}")
    print(f"{2 * int(seeds)} correct filings: {count} false errors")
    return 1 if count else 0


if __name__ == "__main__":
    if len(sys.argv) not in (2, 3):
        sys.exit(__doc__)
    sys.exit(main(*sys.argv[1:]))
