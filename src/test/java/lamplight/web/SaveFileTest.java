package lamplight.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lamplight.testing.CommandLineRun;
import lamplight.testing.Games;
import lamplight.text.UnreadableException;
import lamplight.web.progress.GameIdentity;
import lamplight.web.progress.SaveFile;
import lamplight.web.progress.Saved;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The file that a player downloads. */
class SaveFileTest {
    /** A saved game and a whole play, both in the study. */
    private static List<Saved> inTheStudy(SmallGame game) throws UnreadableException {
        Tab tab = new Tab(new MemoryStorage(), game.build(), () -> 7).arrive().play("go north", "go north");
        return List.of(new Saved.Position(tab.state(), true), Saved.Play.of(tab.progress.play()));
    }

    @ParameterizedTest
    @EnumSource
    void itComesBackWholeEvenThroughAWindowsEditor(SmallGame game) throws UnreadableException {
        SaveFile files = new SaveFile(Tab.HOUSE, game.build());

        for (Saved saved : inTheStudy(game)) {
            assertThat(files.read("\uFEFF" + files.write(saved).replace("\n", "\r\n")))
                    .isEqualTo(saved);
        }
    }

    @ParameterizedTest
    @EnumSource
    void theCommandLineRestoresIt(SmallGame game, @TempDir Path folder) throws IOException, UnreadableException {
        Path source = Files.writeString(folder.resolve(game.file), game.source());

        for (Saved saved : inTheStudy(game)) {
            Path file = Files.writeString(folder.resolve("a.sav"), new SaveFile(Tab.HOUSE, game.build()).write(saved));

            assertThat(CommandLineRun.of("", "play", source, "--restore", file).out())
                    .contains("This is the study");
        }
    }

    @ParameterizedTest
    @EnumSource
    void aSaveFromTheIdeIsTakenToo(SmallGame game) throws UnreadableException {
        String saved = Games.play(game.build(), "go north").save();

        assertThat(new SaveFile(Tab.HOUSE, game.build()).read(saved).text()).isEqualTo(saved);
    }

    @ParameterizedTest
    @EnumSource
    void anyOtherFileIsDeclinedWithTheReason(SmallGame game) throws UnreadableException {
        GameIdentity ship = new GameIdentity("any", List.of("ship"), List.of("Ship"), "", SmallGame.HOUSE);
        Saved saved = inTheStudy(game).get(1);
        SaveFile files = new SaveFile(Tab.HOUSE, game.build());
        String own = files.write(saved);

        assertThatThrownBy(() -> files.read(new SaveFile(ship, game.build()).write(saved)))
                .hasMessage("It was saved from another game, \"Ship\".");
        assertThatThrownBy(() -> files.read(own.replace("page\t1", "page\t2")))
                .hasMessage("It was saved by a later version of Lamplight.");
        assertThatThrownBy(() -> files.read(own.substring(0, own.length() / 2))).hasMessage("It has been cut short.");
        for (String text : List.of("", "Dear Sir,\n", "\0\t\n")) {
            assertThatThrownBy(() -> files.read(text)).hasMessage("It is not a saved game of \"House\".");
        }
    }
}
