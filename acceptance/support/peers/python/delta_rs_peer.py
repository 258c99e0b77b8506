"""Runs delta-rs in a process of its own, because it aborts on some tables."""

import multiprocessing
import threading
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from functools import reduce

import arrow_wire
import pyarrow as pa
from deltalake import DeltaTable, QueryBuilder, write_deltalake

_pool_lock = threading.Lock()
_pool: ProcessPoolExecutor | None = None


def open_table(arguments: dict) -> DeltaTable:
    return DeltaTable(arguments["location"], arguments.get("version"), arguments.get("storage"))


def query(arguments: dict) -> str:
    # Of the ways to read, only QueryBuilder applies deletion vectors.
    reader = QueryBuilder().register("t", open_table(arguments)).execute(arguments["sql"])
    return arrow_wire.encode(pa.table(reader.read_all()))


def changes(arguments: dict) -> str:
    reader = open_table(arguments).load_cdf(starting_version=arguments["from"], ending_version=arguments.get("to"))
    return arrow_wire.encode(pa.table(reader.read_all()))


def write(arguments: dict) -> None:
    rows = arrow_wire.decode(arguments["rows"])
    write_deltalake(arguments["location"], rows, storage_options=arguments.get("storage"), **arguments["keywords"])


def call(arguments: dict) -> object:
    method = reduce(getattr, arguments["method"].split("."), open_table(arguments))
    result = method(**arguments["keywords"])
    return result if isinstance(result, dict | list | str | int | None) else str(result)


ACTIONS = {"query": query, "changes": changes, "write": write, "call": call}


class DeltaRsError(Exception):
    """Carries a failure out of the worker: delta-rs's own exceptions cannot be pickled."""


def perform_in_worker(action: str, arguments: dict) -> object:
    try:
        return ACTIONS[action](arguments)
    except BaseException as error:
        raise DeltaRsError(type(error).__name__, str(error)) from None


def perform(action: str, arguments: dict) -> object:
    global _pool
    with _pool_lock:
        pool = _pool = _pool or ProcessPoolExecutor(4, multiprocessing.get_context("spawn"))
    try:
        return pool.submit(perform_in_worker, action, arguments).result()
    except BrokenProcessPool:
        with _pool_lock:
            _pool = None if _pool is pool else _pool
        raise


def error_class(error: Exception) -> str:
    return error.args[0] if isinstance(error, DeltaRsError) else type(error).__name__
