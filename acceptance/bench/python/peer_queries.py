"""Runs SQL on a Delta table, called `t`, with either peer. Each imports only what it needs: start-up is timed."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection


def delta_rs(table: str, query: str) -> Iterable[Any]:
    """The result as a stream of Arrow batches."""
    from deltalake import DeltaTable, QueryBuilder

    return QueryBuilder().register("t", DeltaTable(table)).execute(query)


def duckdb_extension() -> DuckDBPyConnection:
    """A connection with DuckDB's delta extension, loaded from its Python package."""
    from pathlib import Path

    import duckdb
    import duckdb_extension_delta

    [extension] = Path(duckdb_extension_delta.__path__[0]).rglob("delta.duckdb_extension")
    connection = duckdb.connect(config={"autoinstall_known_extensions": False})
    connection.load_extension(str(extension))
    return connection


def duckdb_delta(table: str) -> DuckDBPyConnection:
    """A connection in which the table is the view `t`."""
    connection = duckdb_extension()
    location = table.replace("'", "''")
    connection.execute(f"SET TimeZone = 'UTC'; CREATE VIEW t AS FROM delta_scan('{location}')")
    return connection
