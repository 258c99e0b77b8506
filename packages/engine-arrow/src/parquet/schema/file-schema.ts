import { Converted, Repetition, type SchemaElement } from "../format/metadata.js";

/** A step from a row towards a value that adds a definition level. */
export type Step = "optional" | "repeated";

/** A node of a file's schema. */
export interface SchemaNode {
  readonly element: SchemaElement;
  readonly children: readonly SchemaNode[];
  /** The optional and repeated nodes on the way here, this one included. */
  readonly steps: readonly Step[];
  /** The leaf's position among a row group's chunks; `undefined` for a group. */
  readonly column: number | undefined;
}

/** What a node means, whichever of the format's ways of spelling lists and maps it uses. */
export type Shape =
  | { readonly kind: "leaf"; readonly column: number }
  | { readonly kind: "struct" }
  | { readonly kind: "list"; readonly element: Field }
  | { readonly kind: "map"; readonly key: Field; readonly value: Field | undefined };

/** A node in the role of a value. A repeated node has two roles: the list, and its element. */
export interface Field {
  readonly node: SchemaNode;
  /** The definition level at which the value is not null. */
  readonly level: number;
}

/** Each level of a Delta schema takes at most two in a file. */
export const MAX_FILE_DEPTH = 400;

/** Builds the tree from the footer's depth-first list. Returns `undefined` if it is nested too deeply. */
export function schemaTree(elements: readonly SchemaElement[]): SchemaNode | undefined {
  let next = 0;
  let columns = 0;
  const build = (parentSteps: readonly Step[], depth: number): SchemaNode | undefined => {
    if (depth > MAX_FILE_DEPTH) return undefined;
    if (next >= elements.length) throw new Error("its schema is cut short");
    const element = elements[next++];
    const steps = depth === 0 ? [] : [...parentSteps, ...stepOf(element)];
    const children: SchemaNode[] = [];
    for (let index = 0; index < (element.numChildren ?? 0); index++) {
      const child = build(steps, depth + 1);
      if (child === undefined) return undefined;
      children.push(child);
    }
    const isLeaf = depth > 0 && children.length === 0 && element.type !== undefined;
    return { element, children, steps, column: isLeaf ? columns++ : undefined };
  };
  const root = build([], 0);
  if (root !== undefined && next < elements.length) throw new Error("its schema has elements outside the root");
  return root;
}

function stepOf({ repetition }: SchemaElement): Step[] {
  if (repetition === Repetition.required) return [];
  if (repetition === Repetition.optional) return ["optional"];
  if (repetition === Repetition.repeated) return ["repeated"];
  throw new Error("a column of its schema has no valid repetition");
}

export function leavesOf(node: SchemaNode): SchemaNode[] {
  return node.column === undefined ? node.children.flatMap(leavesOf) : [node];
}

const isRepeated = (node: SchemaNode): boolean => node.element.repetition === Repetition.repeated;

/** A child of a struct. A repeated one is a list that cannot be null. */
export function fieldOf(node: SchemaNode): Field {
  return { node, level: node.steps.length - (isRepeated(node) ? 1 : 0) };
}

const elementOf = (repeated: SchemaNode): Field => ({ node: repeated, level: repeated.steps.length });

export function shapeOf({ node, level }: Field): Shape {
  if (level < node.steps.length) return { kind: "list", element: elementOf(node) };
  if (node.column !== undefined) return { kind: "leaf", column: node.column };
  const [entries] = node.children;
  if (node.children.length !== 1 || !isRepeated(entries)) return { kind: "struct" };
  const { convertedType, logicalType } = node.element;
  if (convertedType === Converted.list || logicalType?.list) return { kind: "list", element: listElement(node) };
  const isMap = convertedType === Converted.map || convertedType === Converted.mapKeyValue || logicalType?.map;
  if (!isMap || entries.children.length === 0) return { kind: "struct" };
  const [key, value] = entries.children.map(fieldOf);
  return { kind: "map", key, value };
}

/** The format's rules for telling the two-level lists of older writers from standard ones. */
function listElement(list: SchemaNode): Field {
  const [repeated] = list.children;
  const { name } = repeated.element;
  const isTwoLevel =
    repeated.children.length !== 1 ||
    isRepeated(repeated.children[0]) ||
    name === "array" ||
    name === `${list.element.name}_tuple`;
  return isTwoLevel ? elementOf(repeated) : fieldOf(repeated.children[0]);
}
