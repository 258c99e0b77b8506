"""Makes the text files of the loading benchmarks, and loads them with pyarrow's readers feeding delta-rs."""

import sys


def make(kind: str, target: str, size: str, *sources: str) -> None:
    """Writes the rows of Parquet files, over and over, as CSV or JSON Lines until there are `size` bytes."""
    import itertools
    import os
    import shutil

    import duckdb

    part = f"{target}.part"
    connection = duckdb.connect()
    connection.execute("SET TimeZone = 'UTC'")
    columns = "* REPLACE (strftime(created, '%Y-%m-%dT%H:%M:%S.%fZ') AS created)"
    with open(target, "wb") as output:
        for index, source in enumerate(itertools.cycle(sources)):
            options = f"FORMAT csv, HEADER {index == 0}" if kind == "csv" else "FORMAT json"
            connection.execute(f"COPY (SELECT {columns} FROM read_parquet($1)) TO $2 ({options})", [source, part])
            with open(part, "rb") as rows:
                shutil.copyfileobj(rows, output)
            if output.tell() >= int(size):
                break
    os.remove(part)


def load(kind: str, table: str, source: str) -> None:
    import pyarrow as pa
    from deltalake import write_deltalake

    if kind == "csv":
        from pyarrow import csv

        types = csv.ConvertOptions(column_types={"created": pa.timestamp("us", "UTC")})
        write_deltalake(table, csv.open_csv(source, convert_options=types))
    else:
        from pyarrow import json

        write_deltalake(table, json.open_json(source))


def digest(table: str) -> None:
    from peer_queries import duckdb_delta

    row = "id, quantity, price, city, token, created::TIMESTAMPTZ"
    print(duckdb_delta(table).sql(f"SELECT count(*), sum(hash({row})) FROM t").fetchall())


if __name__ == "__main__":
    {"make": make, "load": load, "digest": digest}[sys.argv[1]](*sys.argv[2:])
