"""The upsert cases: `source FILE TABLE_ROWS` makes the new rows, and `merge TABLE FILE` upserts them with delta-rs."""

import sys

import pyarrow.parquet as pq

# 9,000 ids spread evenly over the table, and 1,000 beyond its end, in no order.
ROWS = """
    SELECT
        CASE WHEN n < 9000 THEN n * $rows // 9000 ELSE $rows + n END::BIGINT AS id,
        (n % 1000)::INTEGER AS quantity,
        n::DOUBLE / 8 AS price,
        'city-' || n % 500 AS city,
        left(md5(n::VARCHAR), 20) AS token,
        make_timestamp(1800000000000000 + n)::TIMESTAMPTZ AS created
    FROM range(10000) AS numbers(n)
    ORDER BY hash(n)
"""


def make_source(file: str, table_rows: str) -> None:
    import duckdb

    connection = duckdb.connect()
    connection.execute("SET TimeZone = 'UTC'")
    pq.write_table(connection.execute(ROWS, {"rows": int(table_rows)}).to_arrow_table(), file)


def merge(table: str, file: str) -> None:
    from deltalake import DeltaTable

    merger = DeltaTable(table).merge(pq.read_table(file), "t.id = s.id", source_alias="s", target_alias="t")
    merger.when_matched_update_all().when_not_matched_insert_all().execute()


if __name__ == "__main__":
    {"source": make_source, "merge": merge}[sys.argv[1]](*sys.argv[2:])
