package lamplight.files;

import static java.util.stream.Collectors.joining;

import com.google.gson.Gson;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jspecify.annotations.Nullable;

/**
 * The terms of Lamplight, or of something that it bundles.
 *
 * @param covers Maven groups and artifacts
 */
public record Licence(String subject, String title, List<String> covers, String credit, List<String> files) {
    /** SPDX keeps a text under one name or the other. */
    private record SpdxEntry(
            @Nullable String licenseText, @Nullable String licenseExceptionText) {}

    public static List<Licence> all() {
        return Product.text("licences/index.txt")
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split(" ?\\| ?", -1))
                .map(fields -> new Licence(
                        fields[0], fields[1], List.of(fields[2].split(" ")), fields[3], List.of(fields[4].split(" "))))
                .toList();
    }

    /** Its credit and its whole terms. */
    public String text() {
        return Stream.concat(Stream.of(credit), files.stream().map(Licence::read))
                .filter(part -> !part.isEmpty())
                .collect(joining("\n\n"));
    }

    private static String read(String file) {
        String content = Product.text("licences/" + file).replace("\r", "");
        if (file.endsWith(".json")) {
            SpdxEntry entry = new Gson().fromJson(content, SpdxEntry.class);
            content = Objects.requireNonNullElse(entry.licenseText(), entry.licenseExceptionText())
                    // The credit stands in for this blank.
                    .replace("Copyright (c) <year> <owner>.", "");
        } else if (file.endsWith(".html")) {
            content = Jsoup.parse(content).body().wholeText().replaceAll("\n\\s*\n", "\n\n");
        }
        return content.strip();
    }
}
