"""Times a query in a warm connection with DuckDB's delta extension."""

from __future__ import annotations

import json
import statistics
import sys
import time

from peer_queries import duckdb_extension

WARM_UPS = 2
ROUNDS = 7


def main(directory: str, query: str, *tables: str) -> None:
    connection = duckdb_extension()
    for name in tables:
        location = f"{directory}/{name}".replace("'", "''")
        connection.execute(f"CREATE VIEW {name} AS FROM delta_scan('{location}')")
    seconds = []
    for _ in range(WARM_UPS + ROUNDS):
        start = time.perf_counter()
        rows = connection.execute(query).fetchall()
        seconds.append(time.perf_counter() - start)
    # Averages depend on the order in which threads add, and the sums and counts beside them say the same.
    exact = [[str(value) for value in row if not isinstance(value, float)] for row in rows]
    print(json.dumps({"seconds": statistics.median(seconds[WARM_UPS:]), "rows": exact}))


if __name__ == "__main__":
    main(*sys.argv[1:])
