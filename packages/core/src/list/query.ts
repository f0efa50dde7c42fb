export const maxQueryLength = 1000

/** The part of a query that is matched or sent. */
export const queryToSend = (query: string): string => query.slice(0, maxQueryLength).trim()
