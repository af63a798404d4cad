/** Where this module is. It has a file to itself, as the CJS build and the tests must each say it another way. */
export const ownLocation = (): string | undefined => import.meta.url;
