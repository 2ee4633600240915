package workbench;

import common.Epivalue;
import common.Scratch;
import common.Stopwatch;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.Platform;

/** Prepares results, and starts the product with this benchmark added to it as a plug-in. */
public final class Main {
  private static final List<String> PARTS = List.of("sliders", "dragging", "leaks");
  private static final String BUNDLES = "org.eclipse.equinox.simpleconfigurator/bundles.info";

  private Main() {}

  public static void main(String[] arguments) throws Exception {
    List<String> parts = arguments.length == 0 ? PARTS : List.of(arguments);
    if (!PARTS.containsAll(parts)) {
      System.err.println("Choose among " + PARTS + ".");
      System.exit(2);
    }
    int exitCode;
    try (var scratch = Scratch.create()) {
      Path folder = scratch.folder();
      prepareResults(folder, parts.contains("sliders") ? 1000 : 20);
      exitCode = launch(folder, parts);
    }
    System.exit(exitCode);
  }

  /** Small units are quick to simulate, and their results are as much work to draw. */
  private static void prepareResults(Path folder, int draws) throws IOException {
    String example =
        Files.readString(Stopwatch.root().resolve("examples/lf-stopping-thresholds.study"));
    Path study = folder.resolve("lf.study");
    Files.writeString(
        study,
        example
            .replaceFirst("draws=\"\\d+\"", "draws=\"" + draws + "\"")
            .replaceFirst("sites=\"\\d+\"", "sites=\"1\"")
            .replaceFirst("\"population\" value=\"\\d+\"", "\"population\" value=\"200\"")
            .replaceAll("(?s)<setting [^>]*/>|<analysis [^>]*/>|<analysis .*?</analysis>", ""));
    Epivalue.run(
        List.of("run", study.toString(), "--out", folder.resolve("lf-results").toString()));
  }

  private static int launch(Path folder, List<String> parts) throws Exception {
    Path plugins = location(Platform.class).getParent();
    Path installed = plugins.resolveSibling("configuration");
    Path configuration = folder.resolve("configuration");
    Files.createDirectories(configuration.resolve(BUNDLES).getParent());
    Files.copy(installed.resolve("config.ini"), configuration.resolve("config.ini"));
    List<String> bundles = new ArrayList<>(Files.readAllLines(installed.resolve(BUNDLES)));
    // The reconciler would take the added plug-in out again.
    bundles.removeIf(line -> line.startsWith("org.eclipse.equinox.p2.reconciler"));
    bundles.add("workbench,1.0.0," + makePlugin().toUri() + ",4,false");
    Files.write(configuration.resolve(BUNDLES), bundles);
    Path launcher;
    try (var jars = Files.newDirectoryStream(plugins, "org.eclipse.equinox.launcher_*.jar")) {
      launcher = jars.iterator().next();
    }
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    if (System.getProperty("os.name").startsWith("Mac")) {
      command.add("-XstartOnFirstThread");
    }
    // The launcher's tuning, which this Java was given too.
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> option.startsWith("-XX:"))
        .forEach(command::add);
    command.addAll(List.of("-Djava.awt.headless=true", "--enable-native-access=ALL-UNNAMED"));
    command.addAll(
        List.of("-Dbenchmark.folder=" + folder, "-Dbenchmark.parts=" + String.join(",", parts)));
    command.addAll(
        List.of(
            "-jar",
            launcher.toString(),
            "-nosplash",
            "-consoleLog",
            "-configuration",
            configuration.toString()));
    command.addAll(List.of("-application", "org.epivalue.cli.application", "-data", "@noDefault"));
    command.addAll(List.of("workbench", "--workspace", folder.resolve("workspace").toString()));
    return new ProcessBuilder(command).inheritIO().start().waitFor();
  }

  /** Turns the folder of this benchmark's classes into a bundle. */
  private static Path makePlugin() throws IOException, URISyntaxException {
    Path classes = location(Main.class);
    Files.writeString(
        Files.createDirectories(classes.resolve("META-INF")).resolve("MANIFEST.MF"),
        """
        Bundle-ManifestVersion: 2
        Bundle-SymbolicName: workbench;singleton:=true
        Bundle-Version: 1.0.0
        DynamicImport-Package: *
        Require-Bundle: org.eclipse.core.runtime,org.eclipse.ui
        """);
    Files.writeString(
        classes.resolve("plugin.xml"),
        """
        <?eclipse version="3.4"?>
        <plugin><extension point="org.eclipse.ui.startup"><startup class="workbench.Startup"/></extension></plugin>
        """);
    return classes;
  }

  private static Path location(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }
}
