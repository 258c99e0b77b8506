"""Arrow tables as base64 text, which is how rows travel to and from the suites."""

import base64

import pyarrow as pa


def plain_type(arrow_type: pa.DataType) -> pa.DataType:
    """The same values without view, large or dictionary layouts, so that the suites read one layout for each type."""
    types = pa.types
    if types.is_dictionary(arrow_type):
        return plain_type(arrow_type.value_type)
    if types.is_string_view(arrow_type) or types.is_large_string(arrow_type):
        return pa.string()
    if types.is_binary_view(arrow_type) or types.is_large_binary(arrow_type):
        return pa.binary()
    if types.is_map(arrow_type):
        return pa.map_(plain_type(arrow_type.key_type), plain_type(arrow_type.item_type))
    if types.is_list(arrow_type) or types.is_large_list(arrow_type):
        return pa.list_(plain_type(arrow_type.value_type))
    if types.is_struct(arrow_type):
        return pa.struct([(field.name, plain_type(field.type)) for field in arrow_type])
    return arrow_type


def encode(table: pa.Table) -> str:
    columns = [column.cast(plain_type(column.type)) for column in table.columns]
    plain = pa.table(columns, names=table.column_names)
    sink = pa.BufferOutputStream()
    with pa.ipc.new_stream(sink, plain.schema) as writer:
        writer.write_table(plain)
    return base64.b64encode(sink.getvalue()).decode()


def decode(text: str) -> pa.Table:
    return pa.ipc.open_stream(base64.b64decode(text)).read_all()
