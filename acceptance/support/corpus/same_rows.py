"""Fails unless two Arrow streams of flat columns hold the same rows, in any order."""

import sys

import pyarrow as pa


def read(path: str) -> pa.Table:
    return pa.ipc.open_stream(path).read_all()


if __name__ == "__main__":
    actual, expected = read(sys.argv[1]), read(sys.argv[2])
    names = actual.schema.names
    order = [(name, "ascending") for name in names]
    pairs = zip(names, actual.sort_by(order).columns, expected.select(names).sort_by(order).columns, strict=True)
    different = [name for name, ours, theirs in pairs if not ours.equals(theirs)]
    if different:
        sys.exit(f"These columns differ: {different}")
