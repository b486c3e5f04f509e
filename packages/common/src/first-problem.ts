/**
 * Options for a zod schema's `safeParse`. By default zod describes every bad item of a list, and each description takes
 * hundreds of times the bytes of the item. zod's own `validate` sets this flag, but gives no message.
 */
export const STOP_AT_FIRST_PROBLEM: object = { abortEarly: true };
