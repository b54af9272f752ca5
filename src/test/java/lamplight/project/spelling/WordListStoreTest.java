package lamplight.project.spelling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lamplight.prose.Spelling;
import lamplight.prose.WordList;
import lamplight.text.UnreadableException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WordListStoreTest {
    private final WordListStore store = new WordListStore();

    @TempDir
    Path folder;

    @Test
    void theWordsOfAnUnsavedGameJoinThoseWhereItIsSaved() throws Exception {
        Path file = Files.writeString(folder.resolve("cave.gru.words"), "Zork\n");
        store.change(Optional.empty(), list -> list.with(List.of("grue")).with(Spelling.BRITISH));

        store.read(Optional.of(file));

        assertThat(WordList.read(file)).isEqualTo(new WordList(Optional.of(Spelling.BRITISH), List.of("grue", "Zork")));
    }

    @Test
    void aGameWithNoWordsGetsNoFile() throws Exception {
        store.read(Optional.empty());
        store.read(Optional.of(folder.resolve("cave.gru.words")));

        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aChangeKeepsWhatAnotherProgramHasDoneToTheFile() throws Exception {
        Path file = Files.writeString(folder.resolve("cave.gru.words"), "Zork\n");
        store.read(Optional.of(file));
        Files.writeString(file, "frotz\n");

        store.change(Optional.of(file), list -> list.with(List.of("grue")));

        assertThat(WordList.read(file).words()).containsExactly("frotz", "grue");
    }

    @Test
    void aListThatCannotBeReadIsNotWrittenOver() throws Exception {
        Path file = Files.writeString(folder.resolve("cave.gru.words"), "Lamplight word list, format 2\nZork");

        assertThatThrownBy(() -> store.change(Optional.of(file), list -> list.with(List.of("grue"))))
                .isInstanceOf(UnreadableException.class);
        assertThat(file).content().endsWith("Zork");
    }
}
