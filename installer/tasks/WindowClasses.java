package installer.tasks;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A guess at what the window loads, for a build that has no screen to open it on. */
final class WindowClasses {
    private static final Pattern LIKELY = Pattern.compile("/modules/[^/]+/(("
            + "javax/swing/(text/|plaf/basic/|plaf/|event/|border/|undo/)?"
            + "|java/awt/(event/|geom/|font/|image/)?"
            + "|sun/(awt|font|swing|java2d)/(\\w+/)?"
            + "|com/formdev/flatlaf/(\\w+/)?"
            + "|org/fife/ui/\\w+/"
            + "|lamplight/(ide|project|tasks)/(\\w+/)?"
            + ")[^/]+)\\.class");

    private WindowClasses() {}

    static void load() throws IOException {
        try (Stream<Path> files =
                Files.walk(FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules"))) {
            files.map(file -> LIKELY.matcher(file.toString()))
                    .filter(Matcher::matches)
                    .forEach(match -> load(match.group(1).replace('/', '.')));
        }
    }

    private static void load(String name) {
        try {
            Class.forName(name, false, WindowClasses.class.getClassLoader());
        } catch (ClassNotFoundException | LinkageError e) {
            System.err.println(name + " is left out of the cache: " + e);
        }
    }
}
