"""Run as a script in the scratch folder: dbt's command line, inside a Spark session that has the kernels."""

import os
import sys
import threading
import warnings
from pathlib import Path


def exit_with_parent() -> None:
    # The parent holds the other end of standard input, so this returns when it dies, even by SIGKILL.
    os.read(sys.stdin.fileno(), 1)
    os._exit(1)


def main() -> int:
    sys.path[:0] = [str(Path(__file__).parents[2]), os.environ["LIFETAB_PROJECT"]]
    from dbt.cli.main import dbtRunner
    from pyspark.find_spark_home import _find_spark_home

    from lifetab.spark.session import start_session

    threading.Thread(target=exit_with_parent, daemon=True).start()
    # A local cluster starts its executors from there.
    os.environ.setdefault("SPARK_HOME", _find_spark_home())
    # The kernels take Arrow arrays, so pyspark's doubts about pandas 3 do not concern them.
    warnings.filterwarnings("ignore", message=".*pandas >= 3.*")
    scratch = Path.cwd()
    tables = sorted((scratch / os.environ.get("LIFETAB_DATA_DIR", "none")).glob("*.parquet"))
    master, memory = os.environ["LIFETAB_SPARK_MASTER"], os.environ.get("LIFETAB_SPARK_MEMORY")
    try:
        spark = start_session(master, scratch, tables, memory)
    except Exception as error:
        print(f"Encountered an error while starting Spark on {master}:\n{error}")
        return 2
    with spark:
        options = ["--target", "spark", "--fail-fast", "--no-populate-cache"]
        return 0 if dbtRunner().invoke([*sys.argv[1:], *options]).success else 1


if __name__ == "__main__":
    sys.exit(main())
