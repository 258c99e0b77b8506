import { DeltaError } from "@delta-kernel/kernel";

/** What a bundle for a browser gets, so that packages that can use a catalog still bundle. */
export class Catalog {
  constructor() {
    throw new DeltaError(
      "UNSUPPORTED_OPERATION",
      "A catalog is a local folder, which only Node can open.",
      "Open the table by its URL.",
    );
  }
}
