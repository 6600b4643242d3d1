/** Raise it when the engines improve: unproven solutions in the cache then start a search instead of answering. */
export const ENGINES_VERSION = 1;
