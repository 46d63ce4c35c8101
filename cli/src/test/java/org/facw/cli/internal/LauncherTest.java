package org.facw.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the real launcher in a checkout whose Maven is a script that counts its builds. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs a POSIX shell")
class LauncherTest {
  private static final String MAVEN =
      """
      #!/bin/sh
      echo built >>builds
      echo 'what Maven says'
      [ ! -e broken ] || exit 1
      mkdir -p cli/target/quick/home/lib
      echo 'printf "%s|" "$@"; exit 3' >cli/target/quick/home/lib/start.sh
      """;

  @TempDir Path folder;
  private Path checkout;
  private Path source;

  @BeforeEach
  void makeCheckout() throws IOException {
    checkout = folder.resolve("my checkout");
    source = Files.createDirectories(checkout.resolve("model/src/main")).resolve("A.java");
    Files.writeString(source, "a");
    Files.copy(Invocation.ROOT.resolve("facw"), checkout.resolve("facw"));
    assertThat(Files.writeString(folder.resolve("mvn"), MAVEN).toFile().setExecutable(true))
        .isTrue();
    Files.createSymbolicLink(folder.resolve("link"), Path.of("my checkout/facw"));
  }

  private Process start() throws IOException {
    ProcessBuilder launcher =
        new ProcessBuilder("./link", "a b", "*", "").directory(folder.toFile());
    launcher.environment().merge("PATH", folder.toString(), (path, first) -> first + ":" + path);
    return launcher.start();
  }

  private static Invocation finish(Process process) throws IOException, InterruptedException {
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Invocation(process.waitFor(), out, err);
  }

  private int buildsAfterARun() throws IOException, InterruptedException {
    assertThat(finish(start()).exits(3).out()).isEqualTo("a b|*||");
    return Files.readAllLines(checkout.resolve("builds")).size();
  }

  @Test
  void buildsOnFirstUseAndWheneverASourceChangesComesOrGoes() throws Exception {
    assertThat(buildsAfterARun()).isEqualTo(1);
    assertThat(buildsAfterARun()).isEqualTo(1);
    Files.setLastModifiedTime(Files.writeString(source, "b"), FileTime.fromMillis(0));
    assertThat(buildsAfterARun()).isEqualTo(2);
    Files.writeString(source.resolveSibling("B.java"), "");
    assertThat(buildsAfterARun()).isEqualTo(3);
    Files.delete(source);
    assertThat(buildsAfterARun()).isEqualTo(4);
  }

  @Test
  void twoAtOnceShareOneBuild() throws Exception {
    Process other = start();
    assertThat(buildsAfterARun()).isEqualTo(1);
    finish(other).exits(3);
  }

  @Test
  void theLockOfAKilledBuildIsTakenOver() throws Exception {
    Process dead = new ProcessBuilder("true").start();
    dead.waitFor();
    Path builds = Files.createDirectories(checkout.resolve("target/launcher"));
    Files.createSymbolicLink(builds.resolve("lock"), Path.of(Long.toString(dead.pid())));
    assertThat(buildsAfterARun()).isEqualTo(1);
  }

  @Test
  void aFailedBuildIsAFaultAndRunsNothingStale() throws Exception {
    buildsAfterARun();
    Files.writeString(source, "b");
    Files.createFile(checkout.resolve("broken"));
    Invocation failed = finish(start()).exits(4);
    assertThat(failed.out()).isEmpty();
    assertThat(failed.err()).contains("what Maven says", "the build failed");
  }
}
