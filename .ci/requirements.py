"""Prints the project's dependencies for `windows`, or pinned at the `least` versions that it declares."""

import re
import sys
import tomllib
from pathlib import Path

project = tomllib.loads((Path(__file__).parent.parent / "pyproject.toml").read_text(encoding="utf-8"))["project"]
if sys.argv[1] == "windows":
    # pip weighs markers for the machine that it runs on. colorama and tzdata are what typer and pandas add on Windows.
    wanted = [*(each for each in project["dependencies"] if "win32" not in each), "colorama", "tzdata"]
else:
    wanted = [re.sub(r">=([\d.]+)(,<[\d.]+)?", r"==\1", each, count=1) for each in project["dependencies"]]
print("\n".join(wanted))
