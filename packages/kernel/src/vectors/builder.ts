import type { DataType } from "../schema/types.js";
import { setDecimal } from "./access.js";
import { BytesBuilder, validityWithout } from "./bytes-builder.js";
import { allocateLike, allocateNumbers, childTypes } from "./layout.js";
import type { NumberArray, Value, Vector, VectorBase } from "./vector.js";

/** Builds a vector, row by row. */
export interface VectorBuilder {
  /** How many rows there are so far. */
  readonly length: number;
  /** Adds a row. The value must be of the builder's type, and in its range: nothing is checked here. */
  append(value: Value): void;
  /** The vector. The builder must not be used again. */
  finish(): Vector;
}

/** A builder of vectors of `type`. */
export function createVectorBuilder(type: DataType): VectorBuilder {
  switch (type.kind) {
    case "string":
    case "binary":
      return new BytesBuilder();
    case "long":
    case "timestamp":
    case "timestamp_ntz":
      return new BigIntBuilder();
    case "decimal":
      return new DecimalBuilder();
    case "struct":
    case "variant":
      return new StructBuilder(childTypes(type).map(createVectorBuilder));
    case "array":
      return new ListBuilder(createVectorBuilder(type.element));
    case "map":
      return new MapBuilder(createVectorBuilder(type.key), createVectorBuilder(type.value));
    case "void":
      return new NullBuilder();
    default:
      return new NumberBuilder(allocateNumbers(type, 16));
  }
}

function doubled<Storage extends NumberArray | BigInt64Array>(storage: Storage): Storage {
  const grown = allocateLike(storage, storage.length * 2);
  new Uint8Array(grown.buffer).set(new Uint8Array(storage.buffer));
  return grown;
}

class RowCounter {
  length = 0;
  protected readonly nullRows: number[] = [];

  protected base(): VectorBase {
    return { length: this.length, validity: validityWithout(this.nullRows, this.length) };
  }
}

class NullBuilder implements VectorBuilder {
  length = 0;

  append(): void {
    this.length++;
  }

  finish(): Vector {
    return { layout: "null", length: this.length, validity: new Uint8Array(this.length) };
  }
}

class NumberBuilder extends RowCounter implements VectorBuilder {
  constructor(private values: NumberArray) {
    super();
  }

  append(value: Value): void {
    if (this.length === this.values.length) this.values = doubled(this.values);
    if (value === null) this.nullRows.push(this.length++);
    else this.values[this.length++] = Number(value);
  }

  finish(): Vector {
    return { layout: "number", ...this.base(), values: this.values.subarray(0, this.length) };
  }
}

class BigIntBuilder extends RowCounter implements VectorBuilder {
  private values = new BigInt64Array(16);

  append(value: Value): void {
    if (this.length === this.values.length) this.values = doubled(this.values);
    if (value === null) this.nullRows.push(this.length++);
    else this.values[this.length++] = value as bigint;
  }

  finish(): Vector {
    return { layout: "bigint", ...this.base(), values: this.values.subarray(0, this.length) };
  }
}

class DecimalBuilder extends RowCounter implements VectorBuilder {
  private words = new BigInt64Array(16);

  append(value: Value): void {
    if (this.length * 2 === this.words.length) this.words = doubled(this.words);
    if (value === null) this.nullRows.push(this.length++);
    else setDecimal(this.words, this.length++, value as bigint);
  }

  finish(): Vector {
    return { layout: "decimal", ...this.base(), words: this.words.subarray(0, this.length * 2) };
  }
}

class StructBuilder extends RowCounter implements VectorBuilder {
  constructor(private readonly children: readonly VectorBuilder[]) {
    super();
  }

  append(value: Value): void {
    const fields = value as readonly Value[] | null;
    if (fields === null) this.nullRows.push(this.length);
    for (let index = 0; index < this.children.length; index++) this.children[index].append(fields?.[index] ?? null);
    this.length++;
  }

  finish(): Vector {
    return { layout: "struct", ...this.base(), children: this.children.map((child) => child.finish()) };
  }
}

class ListBuilder extends RowCounter implements VectorBuilder {
  private readonly offsets = [0];

  constructor(private readonly elements: VectorBuilder) {
    super();
  }

  append(value: Value): void {
    if (value === null) this.nullRows.push(this.length);
    else for (const element of value as readonly Value[]) this.elements.append(element);
    this.offsets[++this.length] = this.elements.length;
  }

  finish(): Vector {
    return { layout: "list", ...this.base(), offsets: Int32Array.from(this.offsets), elements: this.elements.finish() };
  }
}

class MapBuilder extends RowCounter implements VectorBuilder {
  private readonly offsets = [0];

  constructor(
    private readonly keys: VectorBuilder,
    private readonly values: VectorBuilder,
  ) {
    super();
  }

  append(value: Value): void {
    if (value === null) this.nullRows.push(this.length);
    for (const entry of (value ?? []) as readonly (readonly Value[])[]) {
      this.keys.append(entry[0]);
      this.values.append(entry[1]);
    }
    this.offsets[++this.length] = this.keys.length;
  }

  finish(): Vector {
    const offsets = Int32Array.from(this.offsets);
    return { layout: "map", ...this.base(), offsets, keys: this.keys.finish(), values: this.values.finish() };
  }
}
