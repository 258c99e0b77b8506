"""The peers' side of the cases on the data table. The first argument names the function to call."""

import itertools
import os
import sys

from peer_queries import delta_rs, duckdb_delta


def scan(peer: str, table: str, *flags: str) -> None:
    """Reads every row into Arrow batches. With --print, also writes them out as an IPC stream."""
    query = "SELECT * FROM t"
    batches = delta_rs(table, query) if peer == "delta-rs" else duckdb_delta(table).execute(query).to_arrow_reader()
    if "--print" not in flags:
        print(sum(batch.num_rows for batch in batches))
        return
    import pyarrow as pa

    reader = pa.RecordBatchReader.from_stream(batches)
    with pa.ipc.new_stream(sys.stdout.buffer, reader.schema) as stream:
        for batch in reader:
            stream.write_batch(batch)


def digest() -> None:
    """Prints the row count of an IPC stream, and a checksum of its values that does not depend on their order."""
    import duckdb
    import pyarrow as pa

    connection = duckdb.connect()
    query = "SELECT sum(hash(id, quantity, price, city, token, epoch_us(created))) FROM t"
    # DuckDB can spin for ever when its own threads pull from a Python stream, so it is given finished tables.
    reader = pa.ipc.open_stream(sys.stdin.buffer)
    rows = checksum = 0
    while batches := list(itertools.islice(reader, 64)):
        table = pa.Table.from_batches(batches)
        rows += table.num_rows
        checksum += connection.register("t", table).execute(query).fetchone()[0] or 0
    print(rows, checksum)


def lookup(peer: str, table: str, row_id: str) -> None:
    """Fetches the whole row, and prints its token."""
    query = f"SELECT * FROM t WHERE id = {int(row_id)}"
    if peer == "delta-rs":
        tokens = [token for batch in delta_rs(table, query) for token in batch.column("token").to_pylist()]
    else:
        # Fetching a timestamp with a zone would need a further package.
        query = query.replace("*", "token, id, quantity, price, city, epoch_us(created)")
        tokens = [row[0] for row in duckdb_delta(table).execute(query).fetchall()]
    print(*tokens)


def write(table: str, *files: str) -> None:
    import pyarrow.dataset as ds
    from deltalake import WriterProperties, write_deltalake

    batches = ds.dataset(list(files)).scanner().to_reader()
    write_deltalake(table, batches, writer_properties=WriterProperties(compression="SNAPPY"))


if __name__ == "__main__":
    {"scan": scan, "digest": digest, "lookup": lookup, "write": write}[sys.argv[1]](*sys.argv[2:])
    sys.stdout.flush()
    # delta-rs can abort while the interpreter shuts down.
    os._exit(0)
