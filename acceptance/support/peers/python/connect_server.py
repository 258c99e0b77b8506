"""A Spark Connect server with Delta and two executor processes, all on 127.0.0.1.

Prints its connection string, with a random token, once both executors have joined, and runs until its standard input
closes.
"""

import os
import secrets
import socket
import sys
import tempfile
import time

import pyspark
from pyspark.sql import SparkSession
from spark_peer import SETTINGS

EXECUTORS = 2


def free_port() -> int:
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def start(port: int, token: str, warehouse: str) -> SparkSession:
    os.environ.update(
        SPARK_LOCAL_IP="127.0.0.1",
        SPARK_LOCAL_HOSTNAME="127.0.0.1",
        SPARK_HOME=os.path.dirname(pyspark.__file__),
        SPARK_SCALA_VERSION="2.13",
    )
    settings = {
        **SETTINGS,
        "spark.driver.memory": "2g",
        "spark.executor.extraClassPath": SETTINGS["spark.driver.extraClassPath"],
        "spark.executor.extraJavaOptions": "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC",
        "spark.locality.wait": "0",
        "spark.sql.warehouse.dir": warehouse,
        "spark.plugins": "org.apache.spark.sql.connect.SparkConnectPlugin",
        "spark.connect.grpc.binding.address": "127.0.0.1",
        "spark.connect.grpc.binding.port": str(port),
        "spark.connect.authenticate.token": token,
    }
    return SparkSession.builder.master(f"local-cluster[{EXECUTORS},1,1024]").config(map=settings).getOrCreate()


def main() -> None:
    port, token = free_port(), secrets.token_hex(16)
    with tempfile.TemporaryDirectory(prefix="spark-warehouse-") as warehouse:
        session = start(port, token, warehouse)
        # The tracker lists the driver too.
        while len(session.sparkContext._jsc.sc().statusTracker().getExecutorInfos()) <= EXECUTORS:
            time.sleep(0.2)
        print(f"sc://127.0.0.1:{port}/;token={token}", flush=True)
        sys.stdin.read()
        session.stop()


if __name__ == "__main__":
    main()
