/** Words that never name a column unless they are quoted. */
export const RESERVED_WORDS: ReadonlySet<string> = new Set(
  "AND OR NOT WHEN THEN ELSE CASE NULL TRUE FALSE SELECT WHERE".split(" "),
);

/** Functions that are called without parentheses. */
export const BARE_FUNCTIONS: ReadonlySet<string> = new Set(["CURRENT_DATE", "CURRENT_TIMESTAMP"]);

/** Words that the printer quotes: ours, and those that Spark reserves or reads as syntax in some position. */
export const QUOTED_WORDS: ReadonlySet<string> = new Set([
  ...RESERVED_WORDS,
  ...BARE_FUNCTIONS,
  ...`ALL ANTI ANY AS AUTHORIZATION BETWEEN BOTH CALL CAST CHECK COLLATE COLLATION COLUMN CONSTRAINT CREATE CROSS
  CURRENT_TIME CURRENT_USER DEFAULT DISTINCT DIV END ESCAPE EXCEPT EXISTS FETCH FILTER FOR FOREIGN FROM FULL GRANT GROUP
  HAVING ILIKE IN INNER INTERSECT INTERVAL INTO IS JOIN LATERAL LEADING LEFT LIKE MINUS NATURAL OFFSET ON ONLY ORDER
  OUTER OVERLAPS PRIMARY REFERENCES REGEXP RIGHT RLIKE SEMI SESSION_USER SOME TABLE TO TRAILING UNION UNIQUE UNKNOWN USER
  USING WITH WITHIN`.split(/\s+/),
]);

/** The units of `INTERVAL`, `timestampadd` and `timestampdiff`. */
export const TIME_UNITS: ReadonlySet<string> = new Set(
  "YEAR QUARTER MONTH WEEK DAY DAYOFYEAR HOUR MINUTE SECOND MILLISECOND MICROSECOND".split(" "),
);
