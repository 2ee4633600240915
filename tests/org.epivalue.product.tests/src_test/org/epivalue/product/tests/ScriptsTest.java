package org.epivalue.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.epivalue.testing.Checkout;
import org.epivalue.testing.Invocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shell scripts, with stand-ins for Java and Maven. */
class ScriptsTest {
  /** An installation, and a Java that says how it was started. */
  private static final String INSTALL =
      """
      mkdir -p jdk/bin usr/bin lib dropins configuration/org.eclipse.equinox.simpleconfigurator
      cp "$0/epivalue" .
      echo shipped | tee lib/bundles.info >configuration/org.eclipse.equinox.simpleconfigurator/bundles.info
      program() { printf '#!/bin/sh\\n%s\\n' "$2" >"$1" && chmod +x "$1"; }
      echo 'JAVA_VERSION="21.0.1"' >jdk/release
      program jdk/bin/java 'echo "$JAVA_HOME $*" | tee -a starts'
      export JAVA_HOME="$PWD/jdk" EPIVALUE_JAVA_OPTS=
      """;

  @TempDir Path home;

  private Invocation shell(String script) throws Exception {
    return Release.run(home, "sh", "-ec", script, Checkout.root());
  }

  @Test
  void applesStubIsAskedForItsRealHome() throws Exception {
    String started =
        shell(
                INSTALL
                    + """
        program usr/bin/java '[ -z "$JAVA_HOME" ] || exit 9; echo "    java.home = $PWD/jdk" >&2'
        JAVA_HOME=$PWD/usr ./epivalue list
        JAVA_HOME= PATH=$PWD/usr/bin:$PATH ./epivalue list
        program usr/bin/java 'echo "Unable to locate a Java Runtime." >&2; exit 1'
        program usr/bin/java_home 'echo "$PWD/jdk"'
        JAVA_HOME= PATH=$PWD/usr/bin:$PATH ./epivalue list
        """)
            .succeeded()
            .out();
    String jdk = home.toRealPath().resolve("jdk").toString();
    assertEquals(List.of(jdk, jdk, jdk), started.lines().map(line -> line.split(" -")[0]).toList());
  }

  @Test
  void equinoxStartsOnlyForAddedPluginsAndOneOfManyStartsWritesItsCache() throws Exception {
    List<String> starts =
        shell(
                INSTALL
                    + """
        {
          ./epivalue run
          echo one >dropins/a.jar
          for i in 1 2 3 4 5 6 7 8 9 10; do ./epivalue run & done
          wait
          rm dropins/a.jar
          echo installed >>configuration/org.eclipse.equinox.simpleconfigurator/bundles.info
          ./epivalue run
        } >/dev/null
        cat starts
        """)
            .succeeded()
            .out()
            .lines()
            .toList();
    assertTrue(starts.getFirst().endsWith("lib/command-line.jar run"));
    assertFalse(starts.getFirst().contains("TieredStopAtLevel"));
    assertEquals(14, starts.size());
    for (int i = 1; i < starts.size(); i++) {
      assertTrue(starts.get(i).contains("-Dosgi.locking=none"));
      assertEquals(i != 1 && i != 12, starts.get(i).contains("readOnly=true"), starts.get(i));
    }
  }

  @Test
  void onlyTheJavaThatKnowsASwitchIsGivenIt() throws Exception {
    String starts =
        shell(
                INSTALL
                    + """
        for version in 21.0.1 25 25.0.2 29; do
          echo "JAVA_VERSION=\\"$version\\"" >jdk/release
          ./epivalue run
        done
        """)
            .succeeded()
            .out();
    assertEquals(
        List.of(false, true, true, false),
        starts.lines().map(start -> start.contains("SuperWordAutomaticAlignment")).toList());
  }

  @Test
  void anOldBuildStaysWhileTasksNeedIt() throws Exception {
    String left =
        shell(
                """
        root=$PWD && . "$0/releng/checkout.sh"
        mkdir -p queued/shards merged .build/product-recent
        for name in queued merged; do
          mkdir -p .build/product-$name/jobs
          echo "$PWD/$name" >.build/product-$name/jobs/job
          touch -t 202001010000 .build/product-$name
        done
        remove_old_products
        ls .build
        """)
            .succeeded()
            .out();
    assertEquals("product-queued\nproduct-recent\n", left);
  }

  @Test
  void aTestRunShowsProgressFailuresAndACount() throws Exception {
    String script =
        """
        root=$PWD build=$PWD && . "$0/releng/test-report.sh"
        reports=tests/a/target/surefire-reports
        mkdir -p bundles $reports
        maven() {
          sleep 0.1
          echo '[INFO] Building [bundle] EpiValue core 0.1.0-SNAPSHOT    [6/52]'
          echo '[WARNING] noise'
          echo '[INFO] Tests run: 3, Failures: 0, Errors: 0, Skipped: 1, Time elapsed: 0.5 s -- in a.BTest'
          echo '[INFO] Reactor Summary' && echo '[ERROR] the cause'
          printf '%%s\\n' '<testcase name="a"/>' '<testcase name="b">' '<skipped message="no R"/>' '<testcase name="c">' '%s' >$reports/TEST-a.xml
          echo '%s' >$reports/a.txt
          return %d
        }
        report_tests maven
        """;
    String passed = shell(script.formatted("", "", 0)).succeeded().out();
    assertTrue(
        passed.endsWith(
            "[6/52] EpiValue core\n    BTest (0.5 s)\nSkipped: no R\n2 passed, 0 failed, 1 skipped\n"),
        passed);
    String failed =
        shell(script.formatted("<failure>", "c <<< FAILURE!\n at a.BTest.c", 1)).ended(1).out();
    assertTrue(
        failed.contains(" at a.BTest.c") && failed.endsWith("\n1 passed, 1 failed, 1 skipped\n"),
        failed);
    assertTrue(shell(script.formatted("", "", 1)).ended(1).out().contains("[ERROR] the cause"));
  }
}
