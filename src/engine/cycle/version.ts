/** Stored with each saved decision. Raise it whenever the same parameters give a different result. */
export const ENGINE_VERSION = "2";
