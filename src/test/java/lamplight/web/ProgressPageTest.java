package lamplight.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lamplight.testing.CommandLineRun;
import lamplight.testing.StoredFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A page keeps a player's progress, and nobody else's. */
class ProgressPageTest extends PageTestBase {
    @ParameterizedTest
    @EnumSource
    void undoGoesBackOneTurnEvenAfterAReload(SmallGame game) throws IOException {
        open(game, game.source());
        play(game.takeLamp, "go north", "go north", "go north");
        press("undo");
        assertThat(place()).isEqualTo("study");
        assertThat(latestTurn()).contains("Undone");

        reload();
        carryOn();
        press("undo");
        assertThat(place()).isEqualTo("hall");

        reload();
        carryOn();
        assertThat(place()).isEqualTo("hall");
        assertThat(carriesLamp()).isTrue();
        press("undo", "undo", "undo");
        assertThat(carriesLamp()).isFalse();
        assertThat(latestTurn()).containsPattern("nothing to undo|Can't undo");
    }

    @ParameterizedTest
    @EnumSource
    void progressIsKeptUnderTheKeysThatTheManualGives(SmallGame game) throws IOException {
        open(game, game.source());
        play("go north");
        save("1");

        assertThat(script("return Object.keys(localStorage).sort().join()"))
                .matches("lamplight.2/own/game,lamplight.2/own/named/2-\\d+/1,lamplight.2/own/plays/1-\\d+");
    }

    @ParameterizedTest
    @EnumSource
    void anEndingCanBeUndoneAfterAReload(SmallGame game) throws IOException {
        open(game, game.source());
        play("go north", "jump");

        reload();
        carryOn();
        find("#game_over [name=undo]").click();
        play("go north");

        assertThat(place()).isEqualTo("study");
    }

    @Test
    void undoCanBeTypedUnlessItIsTheGamesOwnCommand() throws IOException {
        SmallGame game = SmallGame.SCOTTKIT;
        open(game, game.source() + "action undo knot: print \"Loose.\"");
        play("n", "UNDO");
        assertThat(place()).isEqualTo("porch");

        open(game, game.source("another", SmallGame.HOUSE) + "action undo: print \"Never.\"");
        play("n", "undo");
        assertThat(latestTurn()).contains("Never.");
        press("undo", "undo");
        assertThat(place()).isEqualTo("porch");
    }

    @ParameterizedTest
    @EnumSource
    void aReturningPlayerIsAskedAndStartingAgainLosesNothing(SmallGame game) throws IOException {
        open(game, game.source());
        reload();
        assertThat(isShown("#dialog")).isFalse();
        play("go north");

        reload();
        assertThat(dialog()).contains("House", "By A. Writer", "Continue", "Start again");
        assertThat(place()).isNull();
        press("start_again");
        assertThat(place()).isEqualTo("porch");

        reload();
        assertThat(isShown("#dialog")).isFalse();
        restore("play 1");
        assertThat(place()).isEqualTo("hall");
    }

    @ParameterizedTest
    @CsvSource({"SCOTTKIT, ''", "GRUESCRIPT, ''", "SCOTTKIT, old_house", "GRUESCRIPT, old_house"})
    void gamesOfOneNameKeepTheirOwnProgress(SmallGame game, String id) throws IOException {
        String house = game.source(id, SmallGame.HOUSE);
        String ship = game.source(id, List.of("deck", "hall", "galley", "hold"));
        open(game, house);
        play("go north");
        save("mine");

        open(game, ship);
        assertThat(place()).isEqualTo("deck");
        assertThat(latestTurn()).contains("another game of this name");
        press("menu", "restore_button");
        assertThat(dialog()).contains("There are no saved games yet.");
        press("save_cancel");
        play("go north", "go north");

        open(game, house);
        carryOn();
        assertThat(place()).isEqualTo("hall");
    }

    @ParameterizedTest
    @CsvSource({"SCOTTKIT, ''", "GRUESCRIPT, ''", "SCOTTKIT, own", "GRUESCRIPT, own"})
    void progressOutlivesANewRoom(SmallGame game, String id) throws IOException {
        open(game, game.source(id, SmallGame.HOUSE));
        play(game.takeLamp, "go north");
        save("early");
        play("go north");

        open(game, game.source(id, List.of("porch", "lobby", "hall", "study", "attic")));
        carryOn();
        assertThat(place()).isEqualTo("study");
        assertThat(carriesLamp()).isTrue();

        reload();
        carryOn();
        press("undo");
        assertThat(place()).isEqualTo("hall");
        play("go south", "go south");
        assertThat(find("#room_description").getText())
                .containsIgnoringCase("statue")
                .doesNotContain("lamp");
        restore("early");
        assertThat(place()).isEqualTo("hall");
    }

    @ParameterizedTest
    @EnumSource
    void progressInARoomThatIsGoneIsDeclinedWithAReasonAndKept(SmallGame game) throws IOException {
        open(game, game.source());
        play("go north");

        open(game, game.source("own", List.of("porch", "study", "attic")));
        carryOn();
        assertThat(place()).isEqualTo("porch");
        assertThat(latestTurn()).contains("cannot be used", "\"hall\", a room that this game does not have");

        open(game, game.source());
        restore("play 1");
        assertThat(place()).isEqualTo("hall");
    }

    @ParameterizedTest
    @CsvSource({"starter.gru", "starter.sck"})
    void whatAPageOfTheSecondReleaseStoredStillOpens(String game) throws IOException {
        export(StoredFiles.copySecondReleaseInto(folder).game(game));
        store(StoredFiles.textOfSecondRelease("localStorage.json"));

        reload();
        carryOn();
        assertThat(place()).isEqualTo("study");
        press("undo");
        assertThat(place()).isEqualTo("hall");
    }

    @ParameterizedTest
    @CsvSource({"starter.gru", "starter.sck"})
    void soDoItsSavedGames(String game) throws IOException {
        export(StoredFiles.copySecondReleaseInto(folder).game(game));
        store(Files.readString(Path.of("src/test/resources/lamplight/web/second-release-saves.json")));

        reload();
        assertThat(isShown("#dialog")).isFalse();
        restore("before starting again");
        assertThat(place()).isEqualTo("study");
        restore("a/b 100%");
        assertThat(place()).isEqualTo("hall");
    }

    @ParameterizedTest
    @CsvSource({"starter.gru, serif", "starter.sck, sans"})
    void whatAPageOfTheFirstReleaseStoredStillOpens(String game, String font) throws IOException {
        export(StoredFiles.copyInto(folder).game(game));
        store(StoredFiles.text("localStorage.json"));

        reload();
        carryOn();
        press("undo");
        assertThat(place()).isEqualTo("study");
        assertThat(find("html").getDomAttribute("data-font")).isEqualTo(font);

        reload();
        carryOn();
        restore("1");
        assertThat(place()).isEqualTo("hall");
    }

    @ParameterizedTest
    @CsvSource({
        "starter.gru, '  id old_house', '  id mine\n#: formerly old_house\n'",
        "starter.sck, start porch, '#: id mine\nstart porch'"
    })
    void soItDoesOnceTheGameHasAnId(String game, String before, String after) throws IOException {
        Path file = StoredFiles.copyInto(folder).game(game);
        export(Files.writeString(file, Files.readString(file).replace(before, after)));
        store(StoredFiles.text("localStorage.json"));

        reload();
        carryOn();

        assertThat(place()).isEqualTo("study");
    }

    @ParameterizedTest
    @CsvSource({"starter.sck, room hall, 'room shed \"shed\"\nroom hall'", "starter.gru, key, coin"})
    void aFirstReleaseSaveThatDoesNotFitIsDeclined(String game, String before, String after) throws IOException {
        Path file = StoredFiles.copyInto(folder).game(game);
        export(Files.writeString(file, Files.readString(file).replace(before, after)));
        store(StoredFiles.text("localStorage.json"));

        reload();
        assertThat(place()).isEqualTo("porch");
        assertThat(latestTurn()).contains("from another game, or from a different version");

        restore("1");
        assertThat(dialog()).contains("cannot be restored");
    }

    @ParameterizedTest
    @EnumSource
    void aTranscriptIsDownloadedAsAWalkthroughThatPasses(SmallGame game) throws IOException {
        open(game, game.source());
        play(game.takeLamp, "go north", "jump");
        press("undo");
        save("1");
        play("go north", "go south", "go north");
        reload();
        carryOn();
        play("go north", "go south");
        restore("1");
        play("go south", "go north", "go north");

        press("menu", "transcript");

        Path transcript = downloaded(".walkthrough");
        assertThat(transcript.getFileName().toString()).matches("game\\.playtest-[-0-9]{10}\\.walkthrough");
        assertThat(Files.readString(transcript))
                .contains("#: playtest of own", "# Undone: jump\n> go north", "! restore")
                .isEqualTo(find("#transcript textarea").getDomProperty("value"));
        CommandLineRun test = CommandLineRun.of("", "test", folder.resolve(game.file));
        assertThat(test.status()).as(test.out()).isZero();
        assertThat(test.out()).contains("playtest");
    }

    @ParameterizedTest
    @EnumSource
    void aTranscriptNamesItsEndingAsTheSourceDoes(SmallGame game) throws IOException {
        open(game, game.source());
        play("go north", "jump");

        press("transcript");

        assertThat(downloaded(".walkthrough")).content(UTF_8).contains("#: ending ");
        CommandLineRun test = CommandLineRun.of("", "test", folder.resolve(game.file));
        assertThat(test.out()).endsWith("1 passed, 0 failed\n");
    }
}
