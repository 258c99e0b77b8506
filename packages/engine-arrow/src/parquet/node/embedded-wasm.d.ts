/** parquet-wasm's module, gzipped and in Base64. Written by scripts/embed.mjs. */
export const gzippedWasm: string;
