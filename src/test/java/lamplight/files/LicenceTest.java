package lamplight.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class LicenceTest {
    @Test
    void everyBundledLibraryIsListed() throws IOException {
        List<String> covered = Licence.all().stream()
                .flatMap(licence -> licence.covers().stream())
                .toList();
        String bundled;
        try (InputStream list = LicenceTest.class.getResourceAsStream("/bundled.txt")) {
            bundled = new String(list.readAllBytes(), UTF_8);
        }

        assertThat(Pattern.compile("([\\w.-]+):([\\w.-]+):jar:")
                        .matcher(bundled)
                        .results())
                .hasSizeGreaterThan(20)
                .allSatisfy(library -> assertThat(covered).containsAnyOf(library.group(1), library.group(2)));
    }

    @Test
    void eachHasItsWholeTermsAsPlainText() {
        assertThat(Licence.all())
                .allSatisfy(licence -> assertThat(licence.text())
                        .as(licence.subject())
                        .hasSizeGreaterThan(1000)
                        .containsIgnoringCase("warrant")
                        .doesNotContain("<p>", "<owner>", "licenseText"));
    }

    @Test
    void aBsdLicenceNamesWhoseItIs() {
        assertThat(Licence.all())
                .filteredOn(licence -> licence.title().startsWith("BSD"))
                .isNotEmpty()
                .allSatisfy(licence -> assertThat(licence.text()).startsWith("Copyright (c) "));
    }
}
