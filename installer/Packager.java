package installer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/**
 * Builds packages for the system that it runs on, from {@code target/lamplight.jar}, into {@code target/installer}. Its
 * arguments are their types: deb, rpm, msi, zip, dmg or app-image.
 *
 * <p>Java 17 runs only a single source file, so this one compiles the rest, and runs it on the JDK to be bundled.
 */
public final class Packager {
    private static final Path CLASSES = Path.of("target", "installer-classes");
    private static final Path OWN_JDK = Path.of(System.getProperty("java.home"));

    /** The first with long-term support that has an ahead-of-time cache. */
    private static final int PREFERRED_JAVA = 25;

    private Packager() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<String> options =
                new ArrayList<>(List.of("-encoding", "UTF-8", "--release", "17", "-d", CLASSES.toString()));
        list(Path.of("installer", "packaging")).forEach(source -> options.add(source.toString()));
        if (ToolProvider.getSystemJavaCompiler().run(null, null, null, options.toArray(String[]::new)) != 0) {
            System.exit(1);
        }
        Path jdk = jdkToBundle();
        System.out.println("Bundling the Java in " + jdk);
        List<String> command = new ArrayList<>(
                List.of(jdk.resolve("bin/java").toString(), "-cp", CLASSES.toString(), "installer.packaging.Build"));
        command.addAll(List.of(arguments));
        System.exit(new ProcessBuilder(command).inheritIO().start().waitFor());
    }

    /** The one that PACKAGE_JDK names, or else the preferred one if it is installed beside this one, or else this one. */
    private static Path jdkToBundle() throws IOException {
        String named = System.getenv().getOrDefault("PACKAGE_JDK", "");
        if (!named.isEmpty()) {
            return Path.of(named);
        }
        if (Runtime.version().feature() >= PREFERRED_JAVA) {
            return OWN_JDK;
        }
        boolean isMacBundle = OWN_JDK.endsWith("Contents/Home");
        for (Path neighbour :
                list(OWN_JDK.resolve(isMacBundle ? "../../.." : "..").normalize())) {
            Path home = isMacBundle ? neighbour.resolve("Contents/Home") : neighbour;
            if (isPreferred(home)) {
                return home;
            }
        }
        return OWN_JDK;
    }

    private static boolean isPreferred(Path home) throws IOException {
        Path release = home.resolve("release");
        return Files.isReadable(release)
                && Files.readString(release, ISO_8859_1).contains("JAVA_VERSION=\"" + PREFERRED_JAVA)
                && (Files.exists(home.resolve("bin/jpackage")) || Files.exists(home.resolve("bin/jpackage.exe")));
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
