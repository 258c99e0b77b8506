const NUMBERS = ["y", "i", "l", "f", "d", "m", "w"];
const SCALARS = ["b", "h", ...NUMBERS, "s", "t", "x", "dt", "ts", "ntz"];
const NUMERIC_TYPES = ["TINYINT", "SMALLINT", "INT", "BIGINT", "FLOAT", "DOUBLE", "DECIMAL(5,1)", "DECIMAL(38,18)"];

const lines = (text: string): string[] => text.split(/\n|;/).flatMap((line) => line.trim() || []);
const each = (items: readonly string[], make: (item: string) => string | string[]): string[] => items.flatMap(make);
const words = (text: string): string[] => text.split(/\s+/);

const CASTS = [
  ...each(["b", ...NUMBERS, "t", "ts"], (column) => each(NUMERIC_TYPES, (type) => `CAST(${column} AS ${type})`)),
  ...each([...NUMBERS, "t"], (column) => `CAST(${column} AS BOOLEAN)`),
  ...each(words("i f d m"), (column) => `CAST(${column} AS TIMESTAMP)`),
  ...each(["t", "dt", "ts", "ntz"], (column) =>
    each(words("DATE TIMESTAMP TIMESTAMP_NTZ"), (type) => `${column}::${type}`),
  ),
  ...each([...SCALARS, "a", "mp", "st"], (column) => `CAST(${column} AS STRING)`),
  ...lines(`CAST(s AS BINARY); TRY_CAST(t AS INT); TRY_CAST(l AS INT); TRY_CAST(d AS DECIMAL(5,1)); TRY_CAST(t AS DATE)
    CAST(a AS ARRAY<TINYINT>); TRY_CAST(a AS ARRAY<TINYINT>); CAST(a AS ARRAY<STRING>); CAST(mp AS MAP<STRING, TINYINT>)
    CAST(st AS STRUCT<u: BIGINT, v: INT>); TRY_CAST(st AS STRUCT<u: TINYINT, v: INT>); CAST(s AS VARCHAR(2))
    date(ts); int(d); string(m); double(t); timestamp(dt)`),
  ...each(
    [
      ...["2024", "2024-3", "2024-03-01T", "2024-03-01 junk", "2024-02-30", "24-01-01", "+12345-01-01", "-0044-03-15"],
      ...[
        "2024-03-01 5",
        "2024-03-01 5:6",
        "2024-03-01 05:06:07.",
        "2024-03-01 05:06:07.123456789",
        "2024-03-01 24:00:00",
      ],
      ...["2024-03-01 05:06:07Z", "2024-03-01 05:06:07 UTC", "2024-03-01 05:06:07-0130", "2024-03-01 05:06:07 GMT+1"],
      ...["2024-03-31 02:30:00 Europe/Paris", "2024-10-27 02:30:00 Europe/Paris", "2024-03-01 05:06:07 Nowhere/Land"],
      ...["2024-03-01 05:06Z", "2024/03/01", "20240301"],
    ],
    (text) => each(words("DATE TIMESTAMP TIMESTAMP_NTZ"), (type) => `TRY_CAST('${text}' AS ${type})`),
  ),
  ...each(["+5", "5.", ".5", "1e-2", "1d", "-inf", "Infinity", "1_0", "", "0.95", " yes "], (text) =>
    each(words("INT DOUBLE DECIMAL(3,1) BOOLEAN"), (type) => `TRY_CAST('${text}' AS ${type})`),
  ),
];

const OPERATORS = [
  ...each(NUMBERS, (left) =>
    each(words("+ * / %"), (operator) => each(["n", "f", "m"], (right) => `${left} ${operator} ${right}`)),
  ),
  ...each(NUMBERS, (column) => [
    `-(${column} % 1000)`,
    `abs(${column})`,
    `${column} - ${column}`,
    `${column} * ${column}`,
  ]),
  ...each(NUMBERS, (column) =>
    each(words("= <"), (operator) => each(words("i d m 1 1.5 0.1D '1'"), (right) => `${column} ${operator} ${right}`)),
  ),
  ...each([...SCALARS, "a", "st"], (column) => [`${column} <=> NULL`, `${column} >= ${column}`, `${column} IS NULL`]),
  ...lines(`l div n; i div -1; m div 0.7; m div w; -i; -l; w / w; w / 3; m * 100; m + 1Y; 2 - m; t + 1; t * 1.5; NULL + 1; NULL / NULL
    s < '～'; s > '😀'; s = t; x < X'61'; b > false; dt = ts; ts > ntz; dt < ntz; dt >= '2021-01-03'; ts <= '2024-02-29'; t = 12
    dt > TIMESTAMP '2021-01-03 10:00:00'; dt <= TIMESTAMP '1969-12-31 10:00:00'; ntz = TIMESTAMP '1970-01-01 00:00:00'
    y < 1000; i >= 24.5; i <= -7.5; l > 9007199254740992D; l >= 2.5D; f = 0.1; f <= 0.1D; f > 1e300; m = 123.45D; m < 1.499; 5 < i
    a < array(1, 2, 3); a = array(1L, 2L); st = struct(1, 'x'); st < named_struct('p', 1, 'q', 'y'); (i, n) IN ((1, 2), (0, 4))
    i IN (1, 25); i NOT IN (1, NULL); i IN (1L, 2.5, 25.0); d IN (double('NaN'), 0.1); s IN ('abc', '', t); m IN (1.5, 1)
    dt IN ('2024-02-29', DATE '1970-01-01'); l IN ('3', 0); x IN (X'', X'007F'); a IN (array(1, 2)); NULL IN (1); y IN (1000)
    i IN (1, 2, 3, 4, 5, 6, -7, NULL); f IN (0, 1, 2, 3, 4, 5, float('NaN')); s IN ('a', 'b', 'c', 'd', 'e', '～', 'abc')
    i BETWEEN 0 AND 25; i NOT BETWEEN n AND NULL; i <=> n; i IS DISTINCT FROM n; b IS NOT TRUE; b IS FALSE; b IS UNKNOWN
    b AND NULL; b OR NULL; NOT b; !b; i > 0 AND n > 2 OR NOT b; n <> 0 AND i / n > 1; n = 0 OR 10 % n = 0; i !> 1; i == 1
    CASE WHEN n = 0 THEN NULL WHEN b THEN 10 / n ELSE m END; CASE n WHEN 1 THEN 'one' WHEN 2 THEN s END; if(b, dt, ts)
    CASE WHEN id > 99 THEN 1 / 0 ELSE 1 END; CASE WHEN b THEN a ELSE array(1.5) END; CASE WHEN b THEN st END; if(b, 1, '2')
    coalesce(i, l, 0); coalesce(id, 1 / 0); coalesce(mp, map('z', 1)); nvl(s, 'none'); ifnull(m, w); nvl2(i, s, t); nullif(i, 1L)
    nullif(s, ''); zeroifnull(m); nullifzero(i); equal_null(i, n); isnull(s); isnotnull(s); isnan(d); isnan(f); isnan(i)
    nanvl(d, 0); nanvl(f, f); greatest(i, n, NULL); least(d, f); greatest(s, t); least(dt, ts); greatest(m, w)
    i & n; l | y; i ^ 5; ~h; shiftleft(i, n); shiftright(l, n); 1 + 2 * 3 - 4 % 3; 1 | 2 & 3 ^ 4; 'a' || 1 || s; - - n; 1 = 1 = true`),
];

const LITERALS =
  lines(String.raw`2147483648; -2147483648; 9223372036854775808; 1Y; -1S; 1L; 1.50; .5; 5.; 0.05; 0.0; 1e3; 1.5E-7D; 1.5F
  15BD; 1.5e3BD; 'a' 'b'; "it's"; 'it''s'; '\u00e9\t\101\q\%'; r'\n'; X'0AF'; DATE '2024-2-9'; TIMESTAMP '2024-02-29 12:00:00+01:00'
  TIMESTAMP_NTZ '2024-02-29 12:00:00.5'; NULL; 1 /* one /* nested */ */ + 1; ST.P; st['q']; mp.k`);

const MATH = [
  ...each(NUMBERS, (column) => each(words("floor ceil round bround sign"), (name) => `${name}(${column})`)),
  ...each(NUMBERS, (column) => [
    `round(${column}, 2)`,
    `round(${column}, -1)`,
    `bround(${column}, 1)`,
    `pmod(${column}, n)`,
  ]),
  ...each(words("sqrt cbrt exp ln log log2 log10 asin acos atan degrees radians"), (name) => `${name}(d)`),
  ...lines(`sin(n); cos(n); tan(n); atan2(d, f); pow(d, n); power(2, i); log(2, d); pi(); e(); mod(i, n); positive(t); abs(t)
    try_add(i, i); try_subtract(l, 1); try_multiply(w, w); try_divide(i, n); try_divide(m, 3); try_mod(i, n); round(t, 1)`),
];

const STRINGS = [
  ...each(
    words("length octet_length bit_length upper lower initcap trim ltrim rtrim reverse ascii hex base64"),
    (name) => `${name}(s)`,
  ),
  ...lines(String.raw`length(x); length(i); char_length(dt); substring(s, n); substring(s, n, 2); substr(s, -5, n); substring(x, 2, 1)
    substring(s FROM 2 FOR 3); substring(s, i, i); left(s, n); right(s, n); concat(s, t); concat(x, x); concat(a, array(1L)); concat()
    concat(i, dt, b); concat_ws('-', s, NULL, i, array('p', NULL)); concat_ws(s, t, t); lpad(s, n); lpad(s, 7, '😀x'); rpad(s, 7, '')
    rpad(i, 4, '0'); repeat(s, n); space(n); replace(s, 'b'); replace(s, '', 'x'); replace(s, 'abc', '$&'); translate(s, 'aba😀', 'xy')
    trim(BOTH 'ac' FROM s); trim(LEADING 'a' FROM s); trim(TRAILING FROM s); trim('😀' FROM s); btrim(s, 'ac'); ltrim('a', s)
    instr(s, 'c'); instr(s, '～'); instr(s, ''); locate('b', s, n); position('c' IN s); startswith(s, 'ab'); endswith(s, '～')
    contains(s, ''); contains(s, t); substring_index(s, ',', n); substring_index(s, 'b', -1); split_part(s, ',', n); chr(i); chr(n + 64)
    s LIKE 'a%'; s LIKE '%c'; s LIKE '%b%'; s LIKE '___'; s LIKE 'a_b'; s LIKE 'a\%c\_'; s LIKE 'a!%%' ESCAPE '!'; s NOT LIKE ''
    s LIKE '%a%b%c'; s LIKE '%'; s ILIKE '%HELLO%'; s LIKE ANY ('a%', '%～'); s NOT LIKE ALL ('a%', '%c'); s NOT LIKE ANY ('a%', '%c'); i LIKE '2%'; 'abc' LIKE s
    s RLIKE '^a.*c$'; s RLIKE '(?i)hello\\s\\w+'; s REGEXP '[\\-,]'; regexp_like(t, '^\\d{4}-'); regexp_extract(t, '(\\d+)-(\\d+)', 2)
    regexp_extract(s, 'b.', 0); regexp_extract(s, 'b'); regexp_replace(s, '(a)(b)', '$2\\$$1'); regexp_replace(t, '\\d*', '#')
    split(s, ','); split(s, '[,b]', 2); split(t, ''); hex(l); hex(x); unhex(t); unbase64(base64(x)); base64(repeat(s, 3))
    md5(s); md5(space(id + 53)); sha1(repeat(s, 3)); sha2(s, 256); sha2(space(id + 53), 0); crc32(x)
    hash(s); hash(b, y, i, l, f, d, m, w, x, dt, ts, a, st); xxhash64(repeat(s, 2)); xxhash64(b, y, i, l, f, d, m, w, x, dt, ts, a, st)`),
];

const DATES = [
  ...each(
    words("year quarter month day dayofmonth dayofweek weekday dayofyear weekofyear last_day unix_date"),
    (name) => `${name}(dt)`,
  ),
  ...each(
    words("year hour minute second to_date unix_timestamp unix_seconds unix_millis unix_micros"),
    (name) => `${name}(ts)`,
  ),
  ...each(
    words("YEAR YEAROFWEEK QUARTER MONTH WEEK DAY DOW DOW_ISO DOY HOUR MINUTE SECOND"),
    (part) => `extract(${part} FROM ts)`,
  ),
  ...each(words("YEAR QUARTER MONTH WEEK DAY HOUR MINUTE SECOND MILLISECOND"), (unit) => [
    `date_trunc('${unit}', ts)`,
    `trunc(dt, '${unit.toLowerCase()}')`,
    `timestampadd(${unit}, n, ts)`,
    `timestampdiff(${unit}, dt, ts)`,
  ]),
  ...each(
    [
      "yyyy-MM",
      "yyyy-MM-dd-HH",
      "yyyyMMdd",
      "d MMM yy, h:m:s a",
      "EEEE EEE MMMM D Q",
      "HH:mm:ss.SSSXXX",
      "y \\'at\\' SSSSSSSSS Z",
    ],
    (pattern) => `date_format(ts, '${pattern}')`,
  ),
  ...lines(`hour(ntz); hour(dt); month(t); date_part('days', dt); date_trunc('DAY', ntz); date_trunc('DAY', dt); date_format(dt, 'yyyy')
    date_add(dt, n); date_add(dt, h); date_sub(ts, 1); dt + 1; dt - n; n + dt; datediff(dt, ts); add_months(dt, n); months_between(ts, dt)
    dt + INTERVAL 1 DAY; dt - INTERVAL 1 YEAR 2 MONTHS; dt + INTERVAL 36 HOURS; ts - INTERVAL '90' MINUTE; ntz + INTERVAL '1 day 2 seconds'
    INTERVAL 2 WEEKS + ts; ts + INTERVAL -1 MONTH; dateadd(DAY, 1, ntz); to_date(t); to_date(t, 'yyyy-MM-dd'); to_timestamp(t)
    to_timestamp(t, 'y-M-d H:mm:ss.SSS'); try_to_timestamp(t); try_to_timestamp(t, "yyyy-MM-dd'T'HH:mm:ssXXX"); to_timestamp_ntz(t)
    to_date('29 feb 24', 'dd MMM yy'); to_timestamp('12:30 AM', 'hh:mm a'); to_date('20240229', 'yyyyMMdd'); to_date(ts, 'yyyy')
    unix_timestamp(t, 'yyyy-MM-dd'); unix_timestamp(dt); from_unixtime(i); from_unixtime(n, 'yyyy'); timestamp_seconds(i)
    timestamp_seconds(m); timestamp_millis(i); timestamp_micros(i); date_from_unix_date(h); make_date(2023, n, 29)
    make_timestamp(2024, 2, 29, n, 30, m); from_utc_timestamp(ts, 'America/New_York'); to_utc_timestamp(ts, 'Europe/London')
    from_utc_timestamp(ts, '+05:30'); current_date > dt; ts < current_timestamp() - INTERVAL 1 DAY; year(now()) > 2000`),
];

const NESTED =
  lines(`array(i, l, NULL); array(); array(s, 'z')[1]; map(s, i); map('k', m, 'j', 1); map(id, 1, 11, 2); struct(i, st.q, 1)
  named_struct('u', a, 'v', NULL); struct(i AS j, s).j; a[0]; a[n]; get(a, n); element_at(a, n); element_at(a, -1); try_element_at(a, 3)
  mp['k']; mp[s]; element_at(mp, 'abc'); size(a); cardinality(mp); array_size(a); array_contains(a, 3); array_contains(a, 2.0)
  map_keys(mp); map_values(mp); map_contains_key(mp, s); array_max(a); array_min(a); sort_array(a); array_distinct(a); reverse(a)
  array_join(a, '-'); array_join(array(s, NULL), ',', '?'); parse_json(t); try_parse_json(t); to_json(parse_json('[1.50, 1e2, "x"]'))
  variant_get(parse_json('{"k": [1, {"j": "7"}]}'), '$.k[1].j', 'int'); variant_get(try_parse_json(t), '$', 'tinyint')
  try_variant_get(try_parse_json(t), '$', 'tinyint'); variant_get(to_variant_object(st), '$.q'); parse_json('{"k": {"j": 2}}'):k.j::int
  variant_get(to_variant_object(mp), '$', 'struct<k: string>'); is_variant_null(parse_json('null')); CAST(a AS VARIANT)::ARRAY<BIGINT>
  CAST(m AS VARIANT)::STRING; CAST(ts AS VARIANT)::DATE; to_json(CAST(dt AS VARIANT)); CAST(s AS VARIANT); variant_get(CAST(i AS VARIANT), '$.k')
  get_json_object('{"k": [1.50, "x", null, {"j": 1e2}, true]}', concat('$.k[', n, ']')); get_json_object('{"k": null}', '$.k')
  get_json_object(concat('{"k": ', t, '}'), '$.k'); get_json_object('{"k": 1}', 'k')`);

/** Expressions over the sample's columns that cover every operator, cast and function, by subject. */
export const LISTED_EXPRESSIONS = { CASTS, OPERATORS, LITERALS, MATH, STRINGS, DATES, NESTED } as const;
