package org.facw.formats.internal.table;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.facw.formats.BadInputException;
import org.facw.formats.internal.text.Limits;
import org.facw.formats.internal.text.Numbers;
import org.facw.formats.internal.text.TextFiles;
import org.facw.formats.internal.text.Texts;

/** Reads the sheets of an xlsx workbook. */
final class Sheets {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final Pattern NOT_A_FIELD =
      Pattern.compile("\"[^\"]*+\"|\\[[^\\]]*+]|[\\\\_*].|(?i)general|standard");

  private Sheets() {}

  /** Every sheet's name, with its table if the name is wanted and with an empty one otherwise. */
  static Map<String, Table> read(Path file, Predicate<String> wanted) {
    try {
      requireWithinLimit(file);
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw damaged(file);
    } catch (IOException e) {
      throw TextFiles.unreadable(file, e);
    }
    Map<String, Table> tables = new LinkedHashMap<>();
    // Given the file itself, the library would leave it open if it is damaged.
    try (ZipFile zip = new ZipFile(file.toFile());
        InputStream bytes = Files.newInputStream(file);
        ReadableWorkbook workbook = new ReadableWorkbook(bytes, new ReadingOptions(true, true))) {
      for (Sheet sheet : workbook.getSheets().toList()) {
        Table table = new Table(file, sheet.getName(), ' ');
        if (wanted.test(sheet.getName())) {
          MergedCells merged = new MergedCells(zip, sheet.getId());
          try (Stream<Row> rows = sheet.openStream()) {
            rows.forEach(row -> add(row, merged, table));
          }
        }
        tables.put(sheet.getName(), table);
      }
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | XMLStreamException | RuntimeException e) {
      // The library lets every kind of unchecked exception out of a damaged file.
      throw damaged(file);
    }
    return tables;
  }

  private static BadInputException damaged(Path file) {
    return new BadInputException(
        file,
        "this is not an xlsx workbook that can be read: it is damaged, has a password, or is of another kind; save it again as .xlsx");
  }

  /** The sizes that an archive states may be false, so its parts are also unpacked and counted. */
  static void requireWithinLimit(Path file) throws IOException {
    TextFiles.requireReadableSize(file);
    try (ZipFile zip = new ZipFile(file.toFile())) {
      List<? extends ZipEntry> parts = zip.stream().toList();
      long stated = parts.stream().mapToLong(ZipEntry::getSize).sum();
      long counted = 0;
      byte[] buffer = new byte[1 << 16];
      for (ZipEntry part : parts) {
        CRC32 checksum = new CRC32();
        try (InputStream in = zip.getInputStream(part)) {
          for (int count = 0; count >= 0; count = in.read(buffer)) {
            checksum.update(buffer, 0, count);
            counted += count;
            if (Math.max(stated, counted) > Limits.FILE_BYTES) {
              throw TextFiles.tooLarge(file, "the unpacked workbook");
            }
          }
        }
        if (checksum.getValue() != part.getCrc()) {
          throw damaged(file);
        }
      }
    }
  }

  private static void add(Row row, MergedCells merged, Table table) {
    List<String> cells = new ArrayList<>();
    Map<Integer, String> faults = new HashMap<>();
    for (Cell cell : row) {
      Optional<String> fault = cell == null ? Optional.empty() : fault(cell);
      fault.ifPresent(reason -> faults.put(cells.size(), reason));
      cells.add(fault.isPresent() ? "?" : cell == null ? "" : text(cell));
    }
    table.add(row.getRowNum(), cells, merged.shown(row.getRowNum() - 1, cells), faults);
  }

  private static String text(Cell cell) {
    if (cell.getValue() instanceof BigDecimal number) {
      return Math.abs(number.scale()) > 100
          ? number.toString()
          : Numbers.plain(Numbers.withoutFloatNoise(number));
    }
    String text = cell.getValue() == null ? "" : cell.getValue().toString();
    return text.contains("_x")
        ? ESCAPE
            .matcher(text)
            .replaceAll(
                escape ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(escape.group(1), 16))))
        : text;
  }

  private static Optional<String> fault(Cell cell) {
    if (cell.getType() == CellType.ERROR) {
      return Optional.of(
          "the cell holds the error " + Texts.quoted(String.valueOf(cell.getRawValue())));
    }
    if (cell.getFormula() != null && cell.getValue() == null) {
      return Optional.of(
          "the formula has no saved result; open the workbook in a spreadsheet program and save it");
    }
    return cell.getValue() instanceof BigDecimal && isDate(cell)
        ? Optional.of(
            "the spreadsheet has made a date or time of this cell, as it does of 1/2; format it as text and type it again")
        : Optional.empty();
  }

  private static boolean isDate(Cell cell) {
    int format = cell.getDataFormatId() == null ? 0 : cell.getDataFormatId();
    String pattern = cell.getDataFormatString();
    return (format >= 14 && format <= 22)
        || (format >= 45 && format <= 47)
        || (format >= 164
            && pattern != null
            && NOT_A_FIELD.matcher(pattern).replaceAll("").matches("(?is).*[dmyh].*"));
  }
}
