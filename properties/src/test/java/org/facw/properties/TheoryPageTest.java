package org.facw.properties;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.facw.properties.proofs.ProofsTest;
import org.facw.properties.proofs.RefutationsTest;
import org.junit.jupiter.api.Test;

/** Keeps docs/theory.md and the suite in step. */
class TheoryPageTest {
  private static final Path ROOT = Path.of(System.getProperty("facw.root"));
  private static final Path PAGE = ROOT.resolve("docs/theory.md");
  private static final Pattern CODE = Pattern.compile("`(\\w+)`");

  private record Row(
      String section,
      String law,
      List<String> classes,
      List<String> examples,
      List<String> properties,
      String size) {}

  @Test
  void thePageListsEveryPropertyUnderItsSectionAndNoOther() throws IOException {
    assertThat(
            rows().stream()
                .flatMap(
                    row ->
                        row.properties().stream()
                            .map(method -> List.of(row.section(), row.law(), method))))
        .containsExactlyInAnyOrderElementsOf(
            NamedLaw.ALL.stream()
                .map(law -> List.of(law.section(), law.label(), law.method()))
                .toList());
  }

  @Test
  void thePageStatesTheSizeOfEveryProofAndNoOther() throws IOException {
    Stream<String> sizes =
        Stream.concat(
            ProofsTest.PROOFS.stream().map(proof -> proof.law() + " at " + proof.scale()),
            RefutationsTest.REFUTATIONS.stream()
                .map(refutation -> refutation.law() + " at " + refutation.scale()));
    assertThat(
            rows().stream()
                .filter(row -> !row.size().isEmpty())
                .map(row -> row.law() + " at " + row.size()))
        .containsExactlyInAnyOrderElementsOf(sizes.toList());
  }

  @Test
  void everyRowNamesClassesThatExistAndSomeCheck() throws IOException {
    Set<String> classes = new HashSet<>();
    for (String module : List.of("model", "solver", "properties")) {
      try (Stream<Path> files = Files.walk(ROOT.resolve(module).resolve("src"))) {
        files.forEach(file -> classes.add(file.getFileName().toString().replace(".java", "")));
      }
    }
    assertThat(names(Files.readString(PAGE)))
        .filteredOn(name -> name.matches("\\w+(Test|Properties)"))
        .allMatch(classes::contains);
    assertThat(rows())
        .allSatisfy(
            row -> {
              assertThat(row.classes()).isNotEmpty().allMatch(classes::contains);
              assertThat(row.examples().size() + row.properties().size()).isPositive();
            });
  }

  private static List<Row> rows() throws IOException {
    List<Row> rows = new ArrayList<>();
    String section = "";
    for (String line : Files.readAllLines(PAGE)) {
      String[] cells = line.split("\\|");
      if (line.startsWith("## ")) {
        section = line.substring("## ".length());
      } else if (!section.isEmpty() && line.startsWith("| ") && !line.startsWith("| law ")) {
        rows.add(
            new Row(
                section,
                cells[1].strip(),
                names(cells[3]),
                names(cells[4]),
                names(cells[5]),
                cells[6].strip()));
      }
    }
    return rows;
  }

  private static List<String> names(String cell) {
    return CODE.matcher(cell).results().map(name -> name.group(1)).toList();
  }
}
