package lamplight.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Collectors;
import lamplight.text.UnreadableException;

/** A file of Lamplight's own, such as the settings, as Java properties in UTF-8 with the version of its format. */
public final class PropertiesFile {
    private static final String FORMAT_KEY = "format";
    private static final String FORMAT = "1";

    private PropertiesFile() {}

    /** What can be read of the file. A damaged line is skipped, and a damaged or missing file holds nothing. */
    public static Map<String, String> read(Path file) {
        Map<String, String> values = new TreeMap<>();
        try {
            TextFiles.read(file).text().lines().forEach(line -> values.putAll(readLine(line)));
        } catch (UnreadableException e) {
            return Map.of();
        }
        return values;
    }

    private static Map<String, String> readLine(String line) {
        Properties properties = new Properties();
        try {
            properties.load(new StringReader(line));
        } catch (IOException | IllegalArgumentException e) {
            return Map.of();
        }
        return properties.stringPropertyNames().stream().collect(Collectors.toMap(key -> key, properties::getProperty));
    }

    public static void write(Path file, Map<String, String> values) throws IOException {
        Properties properties = new Properties();
        properties.setProperty(FORMAT_KEY, FORMAT);
        properties.putAll(values);
        StringWriter text = new StringWriter();
        properties.store(text, null);
        String sorted = text.toString()
                .lines()
                .filter(line -> !line.startsWith("#"))
                .sorted()
                .collect(joining("\n", "", "\n"));
        Files.createDirectories(file.getParent());
        SafeWriter.write(file, sorted.getBytes(UTF_8));
    }
}
