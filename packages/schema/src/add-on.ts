/** An add-on for `@program({ use })`. What it holds is private to argclass. */
export interface AddOn {
  readonly '~addOn': unknown;
}
