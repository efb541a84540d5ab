"""Runs every speed benchmark, each in a process of its own so that none inherits another's heap."""

import subprocess
import sys

for name in ("engine", "serving", "scaling", "linked", "uncertainty", "reports"):
    subprocess.run([sys.executable, "-m", f"benchmarks.{name}"], check=True)
