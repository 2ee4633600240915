package org.epivalue.product.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epivalue.base.internal.Folders;
import org.epivalue.testing.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The direction of dependencies, as docs/architecture.md gives it. */
class LayersTest {
  private static final int WORKBENCH = 4;

  private static int layer(String bundle) {
    String name = bundle.substring("org.epivalue.".length());
    List<String> layers =
        List.of("base|numerics|tables", "model(\\.edit)?", "core|cli", "(?!ui|app|gef).*", ".*");
    return IntStream.range(0, layers.size())
        .filter(layer -> name.matches(layers.get(layer)))
        .findFirst()
        .orElseThrow();
  }

  static List<String> bundles() throws IOException {
    try (Stream<Path> folders = Files.list(Checkout.root().resolve("bundles"))) {
      return folders
          .filter(folder -> Files.exists(folder.resolve("META-INF")))
          .map(folder -> folder.getFileName().toString())
          .sorted()
          .toList();
    }
  }

  /** The clauses of a manifest header, with their directives. */
  static List<String> header(String bundle, String name) throws IOException {
    try (InputStream in =
        Files.newInputStream(
            Checkout.root().resolve("bundles/" + bundle + "/META-INF/MANIFEST.MF"))) {
      Attributes main = new java.util.jar.Manifest(in).getMainAttributes();
      return Arrays.stream(
              Objects.toString(main.getValue(name), "").replaceAll("\"[^\"]*\"", "").split(","))
          .map(String::strip)
          .filter(clause -> !clause.isEmpty())
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void aBundleNeedsNothingAboveItAndHidesItsInternals(String bundle) throws IOException {
    for (String header : List.of("Require-Bundle", "Import-Package")) {
      for (String needed : header(bundle, header)) {
        assertTrue(
            !needed.startsWith("org.epivalue.") || layer(needed.split(";")[0]) <= layer(bundle),
            needed);
        assertTrue(
            layer(bundle) == WORKBENCH
                || !needed.matches("org\\.eclipse\\.(swt|jface|ui|e4|gef|draw2d).*"),
            needed);
      }
    }
    header(bundle, "Export-Package")
        .forEach(
            exported ->
                assertTrue(!exported.contains(".internal") || exported.contains(";x-"), exported));
  }

  /**
   * Plan and Analyser name each other in released methods, but the compiler and the store stay
   * below.
   */
  @ParameterizedTest
  @CsvSource({
    "internal/compile,core\\.(plan|analysis|results|run)\\.",
    "internal/store,\\bResultsFolder\\b"
  })
  void thePartsOfARunDoNotDependOnThoseThatUseThem(String part, String users) throws IOException {
    Path sources =
        Checkout.root().resolve("bundles/org.epivalue.core/src/org/epivalue/core/" + part);
    assertFalse(Folders.files(sources).isEmpty());
    for (Path file : Folders.files(sources)) {
      assertFalse(
          Pattern.compile(users).matcher(Files.readString(sources.resolve(file))).find(),
          file::toString);
    }
  }

  @Test
  void theEngineAndTheAnalysesNameNoSimulator() throws IOException {
    for (String bundle : List.of("model", "core", "cli", "cea", "report")) {
      Path sources = Checkout.root().resolve("bundles/org.epivalue." + bundle + "/src");
      for (Path file : Folders.files(sources)) {
        assertFalse(
            Pattern.compile("transfil|epifil|lymfasim|scabies", Pattern.CASE_INSENSITIVE)
                .matcher(Files.readString(sources.resolve(file)))
                .find(),
            file::toString);
      }
    }
  }
}
