package installer.tasks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lamplight.files.Licence;

/** Writes all that the About box has of licences into one file. */
public final class LicenceFile {
    private static final String RULE = "=".repeat(79);

    private LicenceFile() {}

    public static void main(String[] arguments) throws IOException {
        List<String> sections = Licence.all().stream()
                .map(licence -> String.join(
                        "\n", RULE, licence.subject() + " (" + licence.title() + ")", RULE, "", licence.text(), ""))
                .toList();
        Files.write(Path.of(arguments[0]), sections);
    }
}
