export { crc32 } from "@delta-kernel/kernel/toolkit";
