/** Why a catalog cannot be read, and the offset in its text at which that shows. */
export class CatalogError extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}
