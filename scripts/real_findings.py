"""Lists the findings on each real filing by severity, rule and place, with none of its content.

Usage: real_findings.py PROGRAM FILINGS
"""
import json
import subprocess
import sys
from pathlib import Path
from typing import Any


def filings_in(folder: Path) -> list[Path]:
    """A folder is one filing, but rate pages are each of another."""
    return [filing for path in sorted(folder.iterdir())
            for filing in (sorted(path.iterdir()) if path.name.endswith("rate-pages") else [path])]


def place_of(location: dict[str, Any]) -> str:
    parts = (location.get(key) for key in ("file", "sheet", "cell", "page", "line"))
    return ":".join(str(part) for part in parts if part)


def main(program: str, folder: str) -> None:
    for filing in filings_in(Path(folder)):
        report = subprocess.run([program, "check", filing, "--format", "json", "--fail-on=never"],
                                check=True, stdout=subprocess.PIPE).stdout
        print(filing.relative_to(folder))
        for line in sorted(f"  {finding['severity']} {finding['rule']} "
                           + place_of(finding["locations"][0])
                           for finding in json.loads(report)["findings"]):
            print(line)


if __name__ == "__main__":
    main(*sys.argv[1:])
