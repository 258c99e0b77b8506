"""Makes the data table: `files DIRECTORY COUNT` writes its rows as Parquet, and `table DIRECTORY FILE...` as Delta."""

import sys

import duckdb
import pyarrow.parquet as pq
from deltalake import WriterProperties, write_deltalake

ROWS_PER_FILE = 1_000_000

# Hashes of the id stand in for random numbers, so that every machine makes the same rows.
ROWS = """
    SELECT
        id,
        (hash(id, 1) % 1000)::INTEGER AS quantity,
        (hash(id, 2) % 100000000)::DOUBLE / 1000 AS price,
        'city-' || hash(id, 3) % 500 AS city,
        left(to_base64(unhex(md5(id::VARCHAR))), 20) AS token,
        make_timestamp(1700000000000000 + id * 1000000)::TIMESTAMPTZ AS created
    FROM range($start, $stop) AS ids(id)
"""


def make_files(directory: str, count: str) -> None:
    connection = duckdb.connect()
    connection.execute("SET TimeZone = 'UTC'")
    for index in range(int(count)):
        bounds = {"start": index * ROWS_PER_FILE, "stop": (index + 1) * ROWS_PER_FILE}
        rows = connection.execute(ROWS, bounds).to_arrow_table()
        pq.write_table(rows, f"{directory}/part-{index:04}.parquet", compression="snappy")


def make_table(directory: str, *files: str) -> None:
    properties = WriterProperties(compression="SNAPPY")
    for file in files:
        write_deltalake(directory, pq.read_table(file), mode="append", writer_properties=properties)


if __name__ == "__main__":
    {"files": make_files, "table": make_table}[sys.argv[1]](*sys.argv[2:])
