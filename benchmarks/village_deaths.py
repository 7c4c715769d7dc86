"""Every village from its counts of deaths, with limits and a small_area table, beside the same from rates."""

from collections.abc import Iterator
from pathlib import Path

from benchmarks.measuring import Result
from benchmarks.synthetic import write_deaths, write_rates
from benchmarks.villages import OUTPUT, memory_and_growth, size, village_build


def measure(scratch: Path) -> Iterator[Result]:
    rates = village_build(write_rates, size(), scratch.parent)
    tenth, whole = (village_build(write_deaths, tables, scratch.parent) for tables in (size() // 10, size()))
    yield from memory_and_growth("the villages' deaths", tenth, whole, scratch.parent / OUTPUT)
    yield Result(
        "times the rates' time: the villages' deaths",
        f"{size():,} populations: {whole.seconds:.0f} s against {rates.seconds:.0f} s",
        whole.seconds / rates.seconds,
        at_most=3,
    )
