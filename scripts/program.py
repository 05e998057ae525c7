"""Runs ratecheck for the scripts that test it."""

import json
import subprocess
from typing import Any


def check(program: str, *arguments: object) -> Any:
    command = [program, "check", "--format", "json", *map(str, arguments)]
    return json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=False).stdout)
