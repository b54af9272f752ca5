package lamplight.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lamplight.gruescript.Gruescript;
import lamplight.language.Language;
import lamplight.playtest.WalkthroughFormat;
import lamplight.scottkit.ScottKit;
import lamplight.text.UnreadableException;
import org.junit.jupiter.api.Test;

class SampleWalkthroughsTest {
    @Test
    void eachSampleHasTheWalkthroughsThatLieBesideItAndNoOthers() throws IOException, UnreadableException {
        for (Language language : List.of(new ScottKit(), new Gruescript())) {
            List<Path> samples =
                    Folders.list(Path.of("samples"), "." + language.extensions().get(0));
            assertThat(samples).isNotEmpty();
            for (Path sample : samples) {
                Map<String, String> beside = new HashMap<>();
                for (Path file : WalkthroughFiles.of(sample)) {
                    beside.put(WalkthroughFiles.nameOf(file), Files.readString(file));
                }
                beside.values().removeIf(text -> !WalkthroughFormat.isFor(text, language));

                assertThat(SampleWalkthroughs.of(Files.readString(sample), language))
                        .isNotEmpty()
                        .isEqualTo(beside);
            }
        }
    }
}
