import { createJsonHandler } from "@delta-kernel/engine-arrow";
import { type DataType, isDeltaError, type StructType, someType, types } from "@delta-kernel/kernel";
import {
  type BytesVector,
  countSelected,
  type ListVector,
  type StructVector,
  type Vector,
} from "@delta-kernel/kernel/vectors";
import { convertColumn } from "../text/convert.js";
import { isGuessed, isRequired } from "../text/plan.js";
import { parseScalar } from "../text/scalar.js";
import type { JsonRules } from "./record-decoder.js";

/** Gives a chunk's columns, or `undefined` if any record needs a closer look. */
export type ColumnDecoder = (texts: BytesVector) => Promise<readonly Vector[] | undefined>;

/**
 * Decodes regular records column by column, with no object for each. It takes nothing that the decoder of single
 * records would refuse or read otherwise, so it only ever saves time.
 */
export function columnDecoder(plan: StructType, rules: JsonRules): ColumnDecoder | undefined {
  if (rules.decimal !== "." || someType(plan, (type) => type.kind === "map" || type.kind === "void")) return undefined;
  const handler = createJsonHandler({ exactKeys: true });
  const textSchema = asText(plan) as StructType;
  return async (texts) => {
    try {
      const { columns, length } = await handler.parse(texts, textSchema);
      const typing = new Typing(rules);
      const typed = typing.struct({ layout: "struct", length, validity: null, children: columns }, plan, false);
      return typing.failed ? undefined : typed.children;
    } catch (error) {
      if (isDeltaError(error)) return undefined;
      throw error;
    }
  };
}

/** Scalars are first taken as their text, so that they are then read by the same rules as anywhere else. */
function asText(type: DataType): DataType {
  if (type.kind === "struct")
    return types.struct(type.fields.map((field) => types.field(field.name, asText(field.type))));
  if (type.kind === "array") return types.array(asText(type.element));
  return type.kind === "variant" ? type : types.string;
}

class Typing {
  failed = false;

  constructor(private readonly rules: JsonRules) {}

  struct(vector: StructVector, type: StructType, guessed: boolean): StructVector {
    const present = ({ validity, length }: Vector): number => (validity ? countSelected(validity) : length);
    const children = type.fields.map((field, index) => {
      const child = vector.children[index];
      this.failed ||= isRequired(field) && present(child) < present(vector);
      return this.vector(child, field.type, guessed || isGuessed(field));
    });
    return { ...vector, children };
  }

  private vector(vector: Vector, type: DataType, guessed: boolean): Vector {
    if (type.kind === "string" || type.kind === "variant") return vector;
    if (type.kind === "struct") return this.struct(vector as StructVector, type, guessed);
    if (type.kind === "array")
      return {
        ...(vector as ListVector),
        elements: this.vector((vector as ListVector).elements, type.element, guessed),
      };
    const { length, validity, bytes, offsets } = vector as BytesVector;
    const rule = { type, guessed, decimal: this.rules.decimal, dateFormat: this.rules.dateFormat };
    return convertColumn({ length, validity, bytes, starts: offsets, ends: offsets.subarray(1) }, rule, (text) => {
      const value = this.failed ? undefined : parseScalar(text, rule);
      this.failed ||= value === undefined;
      return value ?? null;
    });
  }
}
