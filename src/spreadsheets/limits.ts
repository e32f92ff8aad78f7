import { MIB } from "../common/units.ts";

/** Room for a CSV export of 100,000 scenarios with their results. It also bounds the text in an XLSX file. */
export const MAX_FILE_BYTES = 32 * MIB;

/** The XML that is read out of an XLSX file, counted as it is unpacked. */
export const MAX_UNPACKED_BYTES = 256 * MIB;

/** Rows below the header, not counting blank ones. A row takes about 1 KB of memory until the whole file is read. */
export const MAX_ROWS = 110_000;

/** A history with a row for each sale is summed as it is read, so only its items and periods take memory. */
export const MAX_HISTORY_ROWS = 10_000_000;

/** For the command, which reads a CSV history from the disk piece by piece. */
export const MAX_HISTORY_BYTES = 1024 * MIB;

/** Items times periods. */
export const MAX_HISTORY_CELLS = 5_000_000;

export const MAX_DATES = 20_000;

export const MAX_COLUMNS = 2_000;

/** In one import. */
export const MAX_FILES = 10;

export const MAX_SHEETS = 100;

/** One row of a CSV file, or one cell of a sheet, in characters. */
export const MAX_ROW_LENGTH = 250_000;

/** The header is among this many rows from the top, not counting blank ones. */
export const HEADER_SEARCH_ROWS = 50;

/** The rows that are looked at to tell a table's shape. */
export const TOP_ROWS = HEADER_SEARCH_ROWS + 10;

export const PREVIEW_ROWS = 8;
