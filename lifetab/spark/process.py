"""Run as a script in the scratch folder: starts a Spark session, and runs the plan in it."""

import os
import sys
import threading
import warnings
from pathlib import Path

if __name__ == "__main__":
    sys.path[:0] = [str(Path(__file__).parents[2]), os.environ["LIFETAB_PROJECT"]]

from lifetab.plan.engine import connect
from lifetab.plan.running import STAGED
from lifetab.plan.steps import EMPTY_STEPS, Plan
from lifetab.progress import Progress
from lifetab.spark.launching import DUCKDB_PLAN, FAILED, SPARK_PLAN, STEP_DONE


class LoggedProgress(Progress):
    def detail(self, line: str) -> None:
        print(line + "\n", end="")

    def step(self, step: int, steps: int) -> None:
        self.detail(f"{STEP_DONE} {step} {steps}")


def exit_with_parent() -> None:
    # The parent holds the other end of standard input, so this returns when it dies, even by SIGKILL.
    os.read(sys.stdin.fileno(), 1)
    os._exit(1)


def build(master: str, memory: str, with_papers: bool) -> None:
    from pyspark.find_spark_home import _find_spark_home

    from lifetab.spark.running import SparkRun
    from lifetab.spark.session import start_session

    # A local cluster starts its executors from there.
    os.environ.setdefault("SPARK_HOME", _find_spark_home())
    # The kernels take Arrow arrays, so pyspark's doubts about pandas 3 do not concern them.
    warnings.filterwarnings("ignore", message=".*pandas >= 3.*")
    scratch = Path.cwd()
    tables = sorted((scratch / STAGED).glob("*.parquet"))
    plan, duckdb_plan = (Plan(Path(name).read_bytes()) for name in (SPARK_PLAN, DUCKDB_PLAN))
    (scratch / EMPTY_STEPS).write_bytes(duckdb_plan.file(EMPTY_STEPS))
    with (
        connect(scratch / EMPTY_STEPS) as without_input,
        start_session(master, scratch, tables, memory) as spark,
    ):
        run = SparkRun(
            spark, plan, without_input, duckdb_plan.with_rows, scratch / "warehouse", LoggedProgress()
        )
        run.build(["this_run", *(table.stem for table in tables)], with_papers)


if __name__ == "__main__":
    threading.Thread(target=exit_with_parent, daemon=True).start()
    try:
        build(sys.argv[1], sys.argv[2], with_papers=bool(sys.argv[3]))
    except Exception as error:
        print(FAILED, *getattr(error, "__notes__", []), f"{type(error).__name__}: {error}", sep="\n")
        sys.exit(1)
