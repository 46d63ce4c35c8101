package org.facw.formats;

import java.nio.file.Path;

/**
 * A place in a file. Lines and columns count from 1; in a table they are a cell's row and column.
 *
 * @param sheet the sheet of a workbook, or empty
 */
public record Position(Path file, String sheet, int line, int column) {}
