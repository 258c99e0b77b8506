"""Copies Parquet files to Arrow streams with pyarrow, so that expected rows never pass through the code under test.

Standard input is a JSON list of [source, target] pairs. A source may be a folder of Parquet files.
"""

import json
import sys

import pyarrow as pa
import pyarrow.parquet as pq


def convert(source: str, target: str) -> None:
    table = pq.read_table(source, coerce_int96_timestamp_unit="us", partitioning=None)
    with pa.ipc.new_stream(target, table.schema) as stream:
        stream.write_table(table)


if __name__ == "__main__":
    for pair in json.load(sys.stdin):
        convert(*pair)
