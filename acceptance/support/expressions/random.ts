import fc from "fast-check";

/**
 * The forms of each family of types. `<family>` stands for another expression. Doubles never become text, since
 * Java 17 prints some with more digits than they need.
 */
const FORMS = {
  whole: {
    leaves: "y; h; i; n; l; st.p; 0; 1; -2; 100; 3000000000; 7Y",
    nodes: `<whole> + <whole>; <whole> - <whole>; <whole> * <whole>; <whole> % <whole>; <whole> div <whole>; - <whole>
      abs(<whole>); length(<text>); year(<date>); hour(<time>); datediff(<date>, <date>); TRY_CAST(<text> AS INT)
      CAST(<number> AS SMALLINT); CAST(<number> AS BIGINT); <whole> & <whole>; instr(<text>, <text>); get(a, n); mp[<text>]`,
  },
  exact: {
    leaves: "m; w; 1.5; -0.001; 12345678901234567890.12",
    nodes: `<exact> + <exact>; <exact> - <whole>; <exact> * <exact>; <whole> * <exact>; <exact> / <exact>; <exact> % <exact>
      round(<exact>, 1); floor(<exact>); CAST(<whole> AS DECIMAL(12,3)); CAST(<exact> AS DECIMAL(6,0)); abs(<exact>)`,
  },
  number: {
    leaves: "f; d; i; m; 0.5D; 2F",
    nodes: `<whole>; <exact>; <number> + <number>; <number> * <number>; <number> / <number>; <number> - <exact>
      CAST(<number> AS FLOAT); TRY_CAST(<text> AS DOUBLE); greatest(<number>, <number>); ceil(<number>)`,
  },
  text: {
    leaves: "s; t; st.q; 'abc'; ''; 'b'; '😀'",
    nodes: `<text> || <text>; upper(<text>); trim(<text>); substring(<text>, n, 3); CAST(<whole> AS STRING)
      CAST(<exact> AS STRING); CAST(<time> AS STRING); lpad(<text>, n, <text>); replace(<text>, <text>, '-')
      date_format(<time>, 'yyyy-MM-dd HH'); concat_ws('/', <text>, <date>); reverse(<text>)`,
  },
  date: {
    leaves: "dt; DATE '2024-02-29'",
    nodes:
      "CAST(<time> AS DATE); date_add(<date>, n); add_months(<date>, n); trunc(<date>, 'MM'); TRY_CAST(<text> AS DATE)",
  },
  time: {
    leaves: "ts; ntz; TIMESTAMP '2024-02-29 13:45:30'",
    nodes:
      "CAST(<date> AS TIMESTAMP); date_trunc('HOUR', <time>); <time> + INTERVAL 90 MINUTES; TRY_CAST(<text> AS TIMESTAMP)",
  },
  truth: {
    leaves: "b; i > 0; s < t; true",
    nodes: `<truth> AND <truth>; <truth> OR <truth>; NOT <truth>; <number> < <number>; <whole> = <whole>; <exact> >= <whole>
      <number> <=> <number>; <text> <= <text>; <date> > <time>; <time> != <time>; <whole> IN (0, 1, <whole>); <text> IS NULL
      <whole> NOT IN (1, 2.5, NULL); <number> BETWEEN <whole> AND <exact>; <text> LIKE '%b_'; contains(<text>, <text>)`,
  },
} as const;

type Family = keyof typeof FORMS;

const formsOf = (text: string): string[] => text.split(/\n|;/).map((form) => form.trim());

function expressionsOf(family: Family, depth: number): fc.Arbitrary<string> {
  const leaves = fc.constantFrom(...formsOf(FORMS[family].leaves));
  if (depth === 0) return leaves;
  const same = `<${family}>`;
  const choices = [`CASE WHEN <truth> THEN ${same} ELSE ${same} END`, `coalesce(${same}, ${same})`];
  const nodes = fc.constantFrom(...formsOf(FORMS[family].nodes), ...choices).chain((form) => {
    const parts = form
      .split(/<([a-z]+)>/)
      .map((part, index) =>
        index % 2 === 0 ? fc.constant(part) : expressionsOf(part as Family, depth - 1).map((inner) => `(${inner})`),
      );
    return fc.tuple(...parts).map((texts) => texts.join(""));
  });
  return fc.oneof({ arbitrary: leaves, weight: 1 }, { arbitrary: nodes, weight: 2 * depth });
}

/** Well-typed random expressions over the sample's columns, as SQL. */
export function randomExpressions(seed: number, count: number): string[] {
  const families = [...(Object.keys(FORMS) as Family[]), "truth" as const];
  const any = fc.oneof(...families.map((family) => expressionsOf(family, 3)));
  return [...new Set(fc.sample(any, { seed, numRuns: count, unbiased: true }))];
}
