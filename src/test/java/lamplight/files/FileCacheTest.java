package lamplight.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import lamplight.agi.Agi;
import lamplight.testing.AgiSample;
import lamplight.text.Source;
import lamplight.text.UnreadableException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileCacheTest {
    private static final FileTime LONG_AGO = FileTime.fromMillis(1_000_000_000_000L);

    @TempDir
    Path folder;

    private final FileCache cache = new FileCache();

    private List<Source> analyse(Path main) throws UnreadableException {
        DiskLoader loader = new DiskLoader(new Agi(), Map.of(), Set.of(), Optional.empty(), cache);
        return new Agi()
                .newAnalyser()
                .analyse(TextFiles.readSource(main), loader)
                .sources();
    }

    @Test
    void anAnalysisReadsOnlyTheFileThatHasChanged() throws IOException, UnreadableException {
        Path main = AgiSample.copyInto(folder);
        for (Path file : Folders.list(main.getParent(), "")) {
            Files.setLastModifiedTime(file, LONG_AGO);
        }
        List<Source> before = analyse(main);

        Files.writeString(main.resolveSibling("logic2.txt"), "return();");
        List<Source> after = analyse(main);

        assertThat(after.stream()
                        .skip(1)
                        .filter(source -> before.stream().noneMatch(known -> isSameObject(known, source))))
                .map(Source::text)
                .containsExactly("return();");
    }

    @SuppressWarnings("ReferenceEquality")
    private static boolean isSameObject(Source one, Source other) {
        return one == other;
    }

    @Test
    void bytesAreKeptUntilTheFilesTimeOrSizeChanges() throws IOException, UnreadableException {
        Path file = Files.setLastModifiedTime(Files.writeString(folder.resolve("VOL.0"), "a"), LONG_AGO);
        AtomicInteger reads = new AtomicInteger();
        FileCache.Reader<byte[]> reader = () -> new byte[reads.incrementAndGet()];

        cache.bytes(file, reader);
        assertThat(cache.bytes(file, reader)).hasSize(1);
        Files.setLastModifiedTime(Files.writeString(file, "ab"), LONG_AGO);
        assertThat(cache.bytes(file, reader)).hasSize(2);
        Files.setLastModifiedTime(file, FileTime.fromMillis(LONG_AGO.toMillis() + 1000));
        assertThat(cache.bytes(file, reader)).hasSize(3);
    }
}
