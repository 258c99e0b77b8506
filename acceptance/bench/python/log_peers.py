"""The peers' side of the cases in which the log decides. Each imports only what it needs: start-up is timed."""

import sys
import time


def files(peer: str, table: str, partition: str = "", least_id: str = "") -> None:
    """Prints the paths of all files, or of those in one partition that may hold an id from `least_id` on."""
    if peer == "DuckDB":
        from peer_queries import duckdb_extension

        query = "SELECT data_file FROM delta_list_files(?)"
        print("\n".join(path for [path] in duckdb_extension().execute(query, [table]).fetchall()))
        return
    from deltalake import DeltaTable

    predicate = f"part = {partition} AND id >= {least_id}" if partition else None
    print("\n".join(DeltaTable(table).file_uris(file_pruning_predicate=predicate)))


def one_row(number: int) -> object:
    from arro3.core import Array, DataType, Table

    columns = {
        "id": Array([number], DataType.int64()),
        "price": Array([1.5], DataType.float64()),
        "name": Array(["a"], DataType.string()),
        "part": Array([7], DataType.int32()),
    }
    return Table.from_pydict(columns)


def append(table: str) -> None:
    from deltalake import write_deltalake

    write_deltalake(table, one_row(1), mode="append")


def checkpoint(table: str) -> None:
    from deltalake import DeltaTable

    DeltaTable(table).create_checkpoint()


def commits(table: str, count: str) -> None:
    """Prints the seconds that `count` one-row commits from one handle take."""
    from deltalake import DeltaTable, write_deltalake

    write_deltalake(table, one_row(0))
    handle = DeltaTable(table)
    start = time.perf_counter()
    for number in range(1, int(count) + 1):
        write_deltalake(handle, one_row(number), mode="append")
    print(time.perf_counter() - start)


def state(table: str) -> None:
    """Prints the version, and the files and rows by the log, as delta-rs reads them."""
    import pyarrow as pa
    import pyarrow.compute as pc
    from deltalake import DeltaTable

    opened = DeltaTable(table)
    actions = pa.table(opened.get_add_actions())
    print(opened.version(), actions.num_rows, pc.sum(actions["num_records"]))


if __name__ == "__main__":
    commands = {"files": files, "append": append, "checkpoint": checkpoint, "commits": commits, "state": state}
    commands[sys.argv[1]](*sys.argv[2:])
