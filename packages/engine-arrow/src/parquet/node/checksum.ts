import zlib from "node:zlib";
import { crc32 as portableCrc32 } from "@delta-kernel/kernel/toolkit";

/** Node has had a native CRC-32, which is several times faster, since 20.15. */
export const crc32: (bytes: Uint8Array) => number = zlib.crc32 ?? portableCrc32;
