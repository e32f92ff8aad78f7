export const MIB = 2 ** 20;

/** Room for a CSV export of 100,000 scenarios with their results. It also bounds the text in an XLSX file. */
export const MAX_FILE_BYTES = 32 * MIB;

/** The XML that is read out of an XLSX file, counted as it is unpacked. */
export const MAX_UNPACKED_BYTES = 256 * MIB;

/** Rows below the header, not counting blank ones. A row takes about 1 KB of memory until the whole file is read. */
export const MAX_ROWS = 110_000;

export const MAX_COLUMNS = 500;

export const MAX_SHEETS = 100;

/** One row of a CSV file, or one cell of a sheet, in characters. */
export const MAX_ROW_LENGTH = 250_000;

/** The header is among this many rows from the top, not counting blank ones. */
export const HEADER_SEARCH_ROWS = 50;
