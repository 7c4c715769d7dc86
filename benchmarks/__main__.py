"""python -m benchmarks [NAME...]"""

import argparse
import importlib
import os
import platform
import tempfile
from pathlib import Path

import duckdb

BENCHMARKS = ("everyday", "censuses", "stored_macro", "search", "small_areas", "villages")

parser = argparse.ArgumentParser(prog="python -m benchmarks")
parser.add_argument("names", nargs="*", metavar="NAME", help=f"of {', '.join(BENCHMARKS)}; default: all")
names = parser.parse_args().names or BENCHMARKS
if unknown := set(names) - set(BENCHMARKS):
    parser.error(f"no benchmark is called {', '.join(unknown)}")

print(f"{os.cpu_count()} {platform.machine()} cores, DuckDB {duckdb.__version__}")
duckdb.execute("set enable_progress_bar = false")
with tempfile.TemporaryDirectory(prefix="lifetab-bench-") as folder:
    for name in names:
        scratch = Path(folder, name)
        scratch.mkdir()
        for result in importlib.import_module(f"benchmarks.{name}").measure(scratch):
            print(result, flush=True)
