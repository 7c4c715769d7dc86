"""python -m benchmarks [NAME...] [--tables N] [--cpu]"""

import argparse
import importlib
import os
import platform
import tempfile
from pathlib import Path

import duckdb

from benchmarks.measuring import OPTIONS

BENCHMARKS = (
    "everyday",
    "censuses",
    "stored_macro",
    "search",
    "health",
    "small_areas",
    "villages",
    "village_deaths",
)

parser = argparse.ArgumentParser(prog="python -m benchmarks")
parser.add_argument("names", nargs="*", metavar="NAME", help=f"of {', '.join(BENCHMARKS)}; default: all")
parser.add_argument("--tables", type=int, metavar="N", help="another size for the synthetic input")
parser.add_argument("--cpu", action="store_true", help="count CPU time, which a busy machine disturbs less")
arguments = parser.parse_args()
if arguments.tables is not None and arguments.tables < 20:
    parser.error("--tables must be at least 20")
names, OPTIONS.tables, OPTIONS.cpu = arguments.names or BENCHMARKS, arguments.tables, arguments.cpu
if unknown := set(names) - set(BENCHMARKS):
    parser.error(f"no benchmark is called {', '.join(unknown)}")

clock = "CPU" if OPTIONS.cpu else "wall"
print(f"{os.cpu_count()} {platform.machine()} cores, DuckDB {duckdb.__version__}, {clock} time")
duckdb.execute("set enable_progress_bar = false")
with tempfile.TemporaryDirectory(prefix="lifetab-bench-") as folder:
    for name in sorted(set(names), key=BENCHMARKS.index):
        scratch = Path(folder, name)
        scratch.mkdir()
        for result in importlib.import_module(f"benchmarks.{name}").measure(scratch):
            print(result, flush=True)
