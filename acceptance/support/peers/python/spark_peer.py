"""Runs SQL on one local Delta Spark, tuned for tables of a few rows."""

import atexit
import logging
import os
import queue
import re
import shutil
import sys
import tempfile
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import arrow_wire
from pyspark.sql import SparkSession

# The virtual environment and the jars are siblings: see scripts/install-peers.sh.
JARS = Path(sys.prefix).parent / "jars"

# Compiling, in the JVM and in Spark, costs more than it saves when every job is tiny.
SMALL_TABLE_SETTINGS = {
    "spark.driver.extraJavaOptions": "-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=256m -XX:+UseSerialGC -Xms1g",
    "spark.sql.codegen.wholeStage": "false",
    "spark.sql.codegen.factoryMode": "NO_CODEGEN",
    "spark.sql.adaptive.enabled": "false",
    "spark.sql.artifact.isolation.enabled": "false",
    "spark.sql.shuffle.partitions": "1",
    "spark.default.parallelism": "1",
    "spark.databricks.delta.snapshotPartitions": "1",
    "spark.databricks.delta.delta.log.cacheSize": "100",
    "spark.sql.sources.parallelPartitionDiscovery.parallelism": "1",
    "spark.sql.ui.explainMode": "simple",
    "spark.sql.ui.retainedExecutions": "1",
    "spark.ui.retainedJobs": "10",
    "spark.ui.retainedStages": "10",
    "spark.broadcast.compress": "false",
    "spark.shuffle.compress": "false",
}

SETTINGS = {
    "spark.driver.memory": "3g",
    "spark.driver.host": "127.0.0.1",
    "spark.driver.bindAddress": "127.0.0.1",
    "spark.driver.extraClassPath": str(JARS / "*"),
    "spark.ui.enabled": "false",
    "spark.ui.showConsoleProgress": "false",
    "spark.log.level": "OFF",
    "spark.sql.extensions": "io.delta.sql.DeltaSparkSessionExtension",
    "spark.sql.catalog.spark_catalog": "org.apache.spark.sql.delta.catalog.DeltaCatalog",
    "spark.sql.session.timeZone": "UTC",
    "spark.sql.parquet.datetimeRebaseModeInWrite": "CORRECTED",
    "spark.sql.parquet.int96RebaseModeInWrite": "CORRECTED",
    **SMALL_TABLE_SETTINGS,
}

# PySpark logs each failed query with its whole stack, and many tests fail one on purpose.
logging.disable(logging.ERROR)

_start_lock = threading.Lock()
_root: SparkSession | None = None
_idle_sessions: queue.LifoQueue[SparkSession] = queue.LifoQueue()


def root_session() -> SparkSession:
    global _root
    with _start_lock:
        if _root is None:
            os.environ.update(SPARK_LOCAL_IP="127.0.0.1", PYSPARK_PYTHON=sys.executable)
            warehouse = tempfile.mkdtemp(prefix="spark-warehouse-")
            atexit.register(shutil.rmtree, warehouse, ignore_errors=True)
            settings = {**SETTINGS, "spark.sql.warehouse.dir": warehouse}
            _root = SparkSession.builder.master("local[2]").config(map=settings).getOrCreate()
        return _root


@contextmanager
def session_with(settings: dict[str, str]) -> Iterator[SparkSession]:
    """A session that no other request is using, with `settings` for as long as it is held."""
    try:
        session = _idle_sessions.get_nowait()
    except queue.Empty:
        session = root_session().newSession()
    session._jvm.SparkSession.setActiveSession(session._jsparkSession)
    before = {key: session.conf.get(key, None) for key in settings}
    try:
        for key, value in settings.items():
            session.conf.set(key, value)
        yield session
    finally:
        for key, value in before.items():
            if value is None:
                session.conf.unset(key)
            else:
                session.conf.set(key, value)
        _idle_sessions.put(session)


def perform(action: str, arguments: dict) -> list[str | None]:
    """`run` executes statements; `query` also returns the rows of each."""
    results: list[str | None] = []
    with session_with(arguments["settings"]) as session:
        for statement in arguments["statements"]:
            frame = session.sql(statement)
            results.append(arrow_wire.encode(frame.toArrow()) if action == "query" and frame.columns else None)
    return results


def error_class(error: Exception) -> str:
    """Spark's name for the failure. One raised in a task arrives wrapped, with the name only in its text."""
    condition = error.getCondition() if hasattr(error, "getCondition") else None
    named = re.search(r"\[([A-Z][A-Z0-9_]{5,}(?:\.[A-Z0-9_]+)*)\]", str(error))
    return condition or (named.group(1) if named else type(error).__name__)
