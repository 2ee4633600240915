package transfilrelease;

import common.Scratch;
import common.Stopwatch;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.epivalue.base.internal.Folders;
import org.epivalue.numerics.statistics.Summary;

/** Whole commands on the main example, as a ratio to an earlier release. */
public final class Main {
  private static final String STUDY = "main.study";
  private static final String RESULTS = "results";
  private static final int VALIDATIONS = 5;
  private static final int RUNS = 3;

  private Main() {}

  public static void main(String[] arguments) throws Exception {
    if (arguments.length == 0
        || !Files.isExecutable(Path.of(arguments[0]))
        || arguments.length > 1 && !arguments[1].matches("\\d{1,7}")) {
      System.err.println("Give the path of an earlier release's launcher, then a number of draws.");
      System.exit(2);
    }
    Path earlier = Path.of(arguments[0]);
    String draws = arguments.length > 1 ? arguments[1] : "1000";
    Path later =
        arguments.length > 2 ? Path.of(arguments[2]) : Stopwatch.root().resolve("epivalue");
    try (Scratch scratch = Scratch.create()) {
      Path folder = scratch.folder();
      cpuSeconds(folder, earlier, "new", "lf-stopping-thresholds", STUDY);
      // A launcher's first command may fill caches.
      cpuSeconds(folder, later, "validate", STUDY);
      compare("validate", VALIDATIONS, folder, earlier, later, "validate", STUDY);
      if (Integer.parseInt(draws) > 0) {
        compare(
            "run, " + draws + " draws",
            RUNS,
            folder,
            earlier,
            later,
            "run",
            STUDY,
            "--draws",
            draws,
            "--out",
            RESULTS);
      }
    }
  }

  private static double cpuSeconds(Path folder, Path launcher, String... arguments)
      throws Exception {
    List<String> command = new ArrayList<>(List.of(launcher.toAbsolutePath().toString()));
    command.addAll(List.of(arguments));
    Folders.delete(folder.resolve(RESULTS));
    return Stopwatch.timeProcess(folder, command).cpuSeconds();
  }

  /** In turns, since a shared machine's speed drifts from minute to minute. */
  private static void compare(
      String work, int turns, Path folder, Path earlier, Path later, String... arguments)
      throws Exception {
    double[] before = new double[turns];
    double[] after = new double[turns];
    for (int turn = 0; turn < turns; turn++) {
      before[turn] = cpuSeconds(folder, earlier, arguments);
      after[turn] = cpuSeconds(folder, later, arguments);
      print(work + ", turn " + (turn + 1), before[turn], after[turn]);
    }
    print(work + ", mean", Summary.mean(before), Summary.mean(after));
  }

  private static void print(String work, double before, double after) {
    System.out.printf(
        Locale.ROOT,
        "%-26s earlier %6.1f CPU seconds, now %6.1f: %.2f times%n",
        work,
        before,
        after,
        before / after);
  }
}
