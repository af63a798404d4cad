/** Stands in for `packages/config/src/formats/own-location.ts` where tests run against the source. */
export const ownLocation = () => __filename;
