"""A Spark session that the plan can run in: its settings, the kernels and the user's tables."""

import os
import sys
import zipfile
from pathlib import Path

from pyspark.sql import SparkSession
from pyspark.sql.functions import arrow_udf
from pyspark.sql.pandas.types import from_arrow_type

import python_udfs
from lifetab.catalogue import all_tables
from lifetab.plan.sources import NO_ROWS, SCHEMA, source_view, this_run_view
from python_udfs.kernel import all_kernels

# Below this many bytes of Parquet, planning a model takes longer than running it.
SMALL_INPUT = 2_000_000

REQUIRED = {
    # A catalogue that ends with the session, so that no table of the user's metastore can be replaced.
    "spark.sql.catalogImplementation": "in-memory",
    "spark.sql.sources.default": "parquet",
    "spark.sql.legacy.createHiveTableByDefault": "false",
    "spark.sql.hive.manageFilesourcePartitions": "false",
    # A partition area=01 is not area 1.
    "spark.sql.sources.partitionColumnTypeInference.enabled": "false",
    "spark.sql.session.timeZone": "UTC",
    "spark.sql.parquet.outputTimestampType": "TIMESTAMP_MICROS",
    "spark.sql.ansi.enabled": "false",
    "spark.sql.variable.substitute": "false",
    "spark.ui.showConsoleProgress": "false",
    # Executors keep what was broadcast for a finished model until the driver collects its garbage.
    "spark.cleaner.periodicGC.interval": "30s",
}
ON_THIS_MACHINE = {
    "spark.driver.host": "127.0.0.1",
    "spark.driver.bindAddress": "127.0.0.1",
    "spark.ui.enabled": "false",
}
UNLESS_SET = {
    # Inferring constraints takes time exponential in the number of aliased columns.
    "spark.sql.constraintPropagation.enabled": "false",
    # Otherwise every statement is parsed twice.
    "spark.sql.legacy.parameterSubstitution.constantsOnly": "true",
}
UNLESS_SET_FOR_SMALL_INPUT = {
    "spark.sql.shuffle.partitions": "2",
    "spark.sql.ui.explainMode": "simple",
    "spark.sql.adaptive.enabled": "false",
    "spark.sql.codegen.wholeStage": "false",
    "spark.sql.codegen.factoryMode": "NO_CODEGEN",
}
# A short build never repays the optimising compiler, a concurrent collector or pages of 64 MB.
QUICK_JAVA = "-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=256m -XX:+UseSerialGC"
FOR_SMALL_INPUT_ON_THIS_MACHINE = {
    "spark.driver.defaultJavaOptions": QUICK_JAVA,
    "spark.executor.defaultJavaOptions": QUICK_JAVA,
    "spark.buffer.pageSize": "256k",
    "spark.locality.wait": "0",
}


def start_session(master: str, scratch: Path, tables: list[Path], memory: str | None = None) -> SparkSession:
    """`scratch` takes every table that is built, so the executors must see it under the same path."""
    is_small = sum(map(_bytes_in, tables)) < SMALL_INPUT
    options = REQUIRED | {"spark.sql.warehouse.dir": str(scratch / "warehouse")}
    os.environ.setdefault("PYSPARK_PYTHON", sys.executable)
    os.environ.setdefault("SPARK_DRIVER_MEMORY", "4g")
    if memory:
        options["spark.driver.memory"] = memory
    if master.startswith("local"):
        options |= ON_THIS_MACHINE
        os.environ |= {"SPARK_LOCAL_IP": "127.0.0.1", "SPARK_LOCAL_HOSTNAME": "127.0.0.1"}
        if is_small:
            options |= FOR_SMALL_INPUT_ON_THIS_MACHINE

    spark = SparkSession.builder.master(master).appName("lifetab").config(map=dict(options)).getOrCreate()
    spark.sparkContext.setLogLevel("ERROR")
    given = spark.sparkContext.getConf()
    for name, value in (UNLESS_SET | (UNLESS_SET_FOR_SMALL_INPUT if is_small else {})).items():
        if not given.contains(name):
            spark.conf.set(name, value)
    register_kernels(spark, scratch)
    register_tables(spark, tables)
    return spark


def register_kernels(spark: SparkSession, scratch: Path) -> None:
    """The executors get the kernels' source with the job, so they need no lifetab of their own."""
    archive = scratch / "python_udfs.zip"
    with zipfile.ZipFile(archive, "w", strict_timestamps=False) as package:
        for source in Path(python_udfs.__file__).parent.glob("*.py"):
            package.write(source, f"python_udfs/{source.name}")
    spark.sparkContext.addPyFile(str(archive))
    for kernel in all_kernels():
        function = arrow_udf(kernel.arrow_function(), from_arrow_type(kernel.result_type))
        spark.udf.register(kernel.name, function)


def register_tables(spark: SparkSession, tables: list[Path]) -> None:
    """Makes dbt's sources. A row is placed by its own part file: numbering all would need one executor."""
    spark.sql(f"create schema {SCHEMA}")
    spark.sql(this_run_view())
    given = {table.stem: table for table in tables}
    for name in all_tables():
        if name not in given:
            spark.sql(source_view(name, NO_ROWS, [], "cast(null as string)", "cast(null as bigint)"))
            continue
        # Without mergeSchema, a column that only some parts have may be left out in silence.
        relation = f"{SCHEMA}.given_{name}"
        parts = spark.catalog.createTable(relation, str(given[name]), "parquet", mergeSchema="true")
        path = f"regexp_extract(_metadata.file_path, '/({name}[.]parquet.*)$', 1)"
        file, columns = f"url_decode(replace({path}, '+', '%2B'))", [*map(str.lower, parts.columns)]
        spark.sql(source_view(name, relation, columns, file, "_metadata.row_index + 1"))


def _bytes_in(table: Path) -> int:
    return sum(file.stat().st_size for file in (table.rglob("*") if table.is_dir() else [table]))
