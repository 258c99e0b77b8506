"""delta-rs's side of the partitioned write: TABLE COLUMN FILE..."""

import os
import sys

import pyarrow.dataset as ds
from deltalake import WriterProperties, write_deltalake


def write(table: str, column: str, *files: str) -> None:
    batches = ds.dataset(list(files)).scanner().to_reader()
    write_deltalake(table, batches, partition_by=[column], writer_properties=WriterProperties(compression="SNAPPY"))


if __name__ == "__main__":
    write(*sys.argv[1:])
    # delta-rs can abort while the interpreter shuts down.
    os._exit(0)
