package lamplight.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.CopyOption;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import lamplight.testing.AgiSample;
import lamplight.testing.CommandLineRun;
import lamplight.testing.FolderContents;
import org.apache.lucene.tests.mockfile.FilterFileSystemProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileBatchTest {
    private static final byte[] NEW = "new".getBytes(UTF_8);

    @TempDir
    Path folder;

    @Test
    void aFileThatCannotBeStagedChangesNothing() throws IOException {
        FolderContents.write(folder, Map.of("a", "old", "b/inside", "old"));
        FileBatch batch = new FileBatch();
        batch.add(folder.resolve("a"), NEW);
        batch.addWithFolders(folder.resolve("deep/er/c"), NEW);
        batch.add(folder.resolve("b"), NEW);

        assertThatThrownBy(batch::write).hasMessage("it is not an ordinary file (b)");

        assertThat(FolderContents.of(folder)).isEqualTo(Map.of("a", "old", "b/inside", "old"));
        assertThat(folder.resolve("deep")).doesNotExist();
    }

    @Test
    void aFileThatCannotBePutInPlaceBringsTheOthersBack() throws IOException {
        FolderContents.write(folder, Map.of("a", "old", "c", "old"));
        FilterFileSystemProvider disk = new FilterFileSystemProvider("failing://", FileSystems.getDefault()) {
            @Override
            public void move(Path from, Path to, CopyOption... options) throws IOException {
                if (to.getFileName().toString().equals("c")) {
                    throw new IOException("Input/output error");
                }
                super.move(from, to, options);
            }
        };
        FileBatch batch = new FileBatch();
        Stream.of("a", "b", "c").forEach(name -> batch.add(disk.wrapPath(folder.resolve(name)), NEW));

        assertThatThrownBy(batch::write).hasMessage("input/output error (c)");

        assertThat(FolderContents.of(folder)).isEqualTo(Map.of("a", "old", "c", "old"));
    }

    @Test
    void anAgiExportThatFailsLeavesTheEarlierOneAsItWas() throws IOException {
        Path game = AgiSample.copyInto(folder).getParent();
        Path out = AgiSample.compileInto(folder.resolve("out"));
        Files.writeString(game.resolve("logic9.txt"), "return();\n");
        Files.delete(out.resolve("WORDS.TOK"));
        Files.createDirectory(out.resolve("WORDS.TOK"));
        Map<String, String> before = FolderContents.of(out);

        CommandLineRun run = CommandLineRun.of("", "export", game, "-o", out);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("WORDS.TOK");
        assertThat(FolderContents.of(out)).isEqualTo(before);
    }

    @Test
    void directoriesThatDoNotMatchTheirVolumesFailTheCheck() throws IOException {
        Path logic = AgiSample.copyInto(folder).resolveSibling("logic0.txt");
        Path wreck = AgiSample.compileInto(folder.resolve("wreck"));
        Files.writeString(logic, "print(\"Longer.\");\n" + Files.readString(logic));
        CommandLineRun.of("", "export", logic.getParent(), "-o", folder.resolve("later"));
        Files.copy(folder.resolve("later/SNDDIR"), wreck.resolve("SNDDIR"), StandardCopyOption.REPLACE_EXISTING);
        assertThat(CommandLineRun.of("", "check", wreck).out()).contains("warning", "sound 1 and sound 2");

        Files.copy(folder.resolve("later/VOL.0"), wreck.resolve("VOL.0"), StandardCopyOption.REPLACE_EXISTING);
        CommandLineRun run = CommandLineRun.of("", "check", wreck);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("9 of its 12 resources are not where its directories say");
    }

    @Test
    void aWriteDeletesWhatAKilledOneLeftAndNothingElse() throws IOException {
        Path inUse = Files.writeString(TemporaryFiles.beside(folder.resolve("a")), "");
        long now = System.currentTimeMillis();
        FolderContents.write(
                folder,
                Map.of(
                        ".lamplight-999999999@" + now + "-x.tmp",
                        "of a process that has ended",
                        ".lamplight-" + ProcessHandle.current().pid() + "@1000-x.tmp",
                        "of an earlier process of this number",
                        ".lamplight-" + UUID.randomUUID() + ".tmp",
                        "of an earlier release",
                        "notes.tmp",
                        "the author's"));

        SafeWriter.write(folder.resolve("a"), NEW);

        assertThat(FolderContents.of(folder))
                .containsOnlyKeys("a", "notes.tmp", inUse.getFileName().toString());
    }
}
