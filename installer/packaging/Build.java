package installer.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;

/** The steps from the jar to the packages, on the JDK that they bundle. */
public final class Build {
    static final Path JAR = Path.of("target", "lamplight.jar");
    static final Path WORK = Path.of("target", "installer-work");
    static final Path OUTPUT = Path.of("target", "installer");

    /** What the application image holds beside the runtime. */
    static final Path APP_FILES = WORK.resolve("app");

    private Build() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Platform platform = Platform.current();
        String wanted = String.join(",", arguments);
        List<String> types = wanted.isBlank() ? List.of(platform.types.get(0)) : List.of(wanted.split(",", -1));
        if (!platform.types.containsAll(types)) {
            System.err.println(
                    "The types for this system are " + String.join(", ", platform.types) + ", not " + wanted + ".");
            System.exit(2);
        }
        Folders.delete(WORK);
        Folders.delete(OUTPUT);
        Files.createDirectories(APP_FILES);
        Files.createDirectories(OUTPUT);

        String version = version();
        RuntimeImage.build(version);
        Tools.run(
                RuntimeImage.JAVA,
                RuntimeImage.launching(
                        "installer.tasks.LicenceFile",
                        APP_FILES.resolve("LICENCES.txt").toString()));
        for (StartCache cache : StartCache.values()) {
            cache.train();
        }
        Path image = ApplicationImage.build(platform, version, types.contains("app-image") ? OUTPUT : WORK);
        for (String type : types) {
            switch (type) {
                case "app-image" -> System.out.println("Built " + image);
                case "zip" -> Folders.zip(image, OUTPUT.resolve("Lamplight-" + version + "-windows-portable.zip"));
                default -> NativePackage.build(platform, type, version, image);
            }
        }
    }

    private static String version() throws IOException {
        try (JarFile jar = new JarFile(JAR.toFile())) {
            return jar.getManifest().getMainAttributes().getValue("Implementation-Version");
        }
    }
}
