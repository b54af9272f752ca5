package installer.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The classes that a training run loaded, kept ready for the next start. From Java 25 they are linked too. All of such a
 * cache is loaded at once, so the commands have their own, without Swing.
 */
enum StartCache {
    COMMANDS("installer.tasks.CommandTraining"),
    WINDOW("installer.tasks.WindowTraining");

    private static final boolean IS_AHEAD_OF_TIME = Runtime.version().feature() >= 25;

    private final String trainer;

    StartCache(String trainer) {
        this.trainer = trainer;
    }

    String fileName() {
        return name().toLowerCase(Locale.ROOT) + ".cache";
    }

    /** Java's options for starting with this cache. The folder is written as the launcher knows it. */
    List<String> options(String folder) throws IOException {
        return usualOptionsAnd(
                (IS_AHEAD_OF_TIME ? "-XX:AOTCache=" : "-XX:SharedArchiveFile=") + folder + "/" + fileName());
    }

    void train() throws IOException, InterruptedException {
        Path record = Build.WORK.resolve(fileName() + ".record");
        Path cache = Build.APP_FILES.resolve(fileName());
        if (IS_AHEAD_OF_TIME) {
            runTrainer(usualOptionsAnd("-XX:AOTMode=record", "-XX:AOTConfiguration=" + record));
            runJava(usualOptionsAnd("-XX:AOTMode=create", "-XX:AOTConfiguration=" + record, "-XX:AOTCache=" + cache));
            runJava(usualOptionsAnd("-XX:AOTMode=on", "-XX:AOTCache=" + cache));
        } else {
            runTrainer(usualOptionsAnd("-XX:DumpLoadedClassList=" + record));
            runJava(usualOptionsAnd(
                    "-Xshare:dump", "-XX:SharedClassListFile=" + record, "-XX:SharedArchiveFile=" + cache));
            runJava(usualOptionsAnd("-Xshare:on", "-XX:SharedArchiveFile=" + cache));
        }
    }

    private void runTrainer(List<String> options) throws IOException, InterruptedException {
        List<String> arguments = new ArrayList<>(options);
        Path folder = Build.WORK.resolve(fileName() + ".training").toAbsolutePath();
        arguments.addAll(RuntimeImage.launching(trainer, folder.toString()));
        Map<String, String> environment =
                new HashMap<>(Map.of("LAMPLIGHT_DATA", folder.resolve("data").toString()));
        if (Platform.current() == Platform.LINUX) {
            environment.put("LC_ALL", "C.UTF-8");
        }
        if (this == WINDOW && VirtualScreen.isAtHand()) {
            try (VirtualScreen screen = new VirtualScreen()) {
                environment.put("DISPLAY", screen.awaitName());
                Tools.run(RuntimeImage.JAVA, arguments, environment);
            }
        } else {
            Tools.run(RuntimeImage.JAVA, arguments, environment);
        }
    }

    private static void runJava(List<String> options) throws IOException, InterruptedException {
        List<String> arguments = new ArrayList<>(options);
        arguments.addAll(List.of("--module", RuntimeImage.MAIN, "--version"));
        Tools.run(RuntimeImage.JAVA, arguments);
    }

    private List<String> usualOptionsAnd(String... more) throws IOException {
        List<String> options = new ArrayList<>(read("java-options.txt"));
        if (IS_AHEAD_OF_TIME) {
            options.addAll(read("java-25-options.txt"));
        }
        if (this == WINDOW) {
            options.addAll(read("java-window-options.txt"));
        }
        options.addAll(List.of(more));
        return options;
    }

    private static List<String> read(String file) throws IOException {
        return Files.readAllLines(Path.of("installer", file)).stream()
                .filter(line -> line.startsWith("-"))
                .toList();
    }
}
