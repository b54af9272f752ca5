package lamplight.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import lamplight.language.play.TurnBasedGame;
import lamplight.scottkit.ScottKit;
import lamplight.testing.Games;
import lamplight.text.UnreadableException;
import lamplight.web.progress.Playthrough;
import lamplight.web.progress.Saved;
import lamplight.web.progress.SavedGames.Entry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a page stores and removes, without a browser. */
class ProgressTest {
    private static final String OLD_AUTOSAVE = "lamplight.2/own/autosave";

    private final MemoryStorage browser = new MemoryStorage();
    private final TurnBasedGame game = SmallGame.SCOTTKIT.build();

    private Tab newTab() {
        return new Tab(browser, game, () -> 7);
    }

    private List<Integer> turnsOfEachPlay() {
        return newTab().games.plays().stream().map(play -> play.saved().turns()).toList();
    }

    @Test
    void aPlayThatAnotherTabHasCarriedOnIsNotKeptTwice() throws UnreadableException {
        Tab older = newTab().arrive().play("n");
        newTab().arrive().play("n", "n");

        older.progress.restart();

        assertThat(turnsOfEachPlay()).containsExactly(3);
        assertThat(newTab().arrive().place()).isEqualTo("attic");
    }

    @Test
    void aPlayWhoseMovesWereAllUndoneIsKeptForItsNotes() throws UnreadableException {
        Tab tab = newTab().arrive().play("jump");
        tab.progress.advance(tab.progress.play().undo().orElseThrow());

        tab.progress.restart();
        tab.progress.restore(tab.progress.otherPlays().get(0).saved());

        assertThat(tab.progress.play().notes()).containsExactly(new Playthrough.Note(0, "Undone: jump"));
    }

    @Test
    void aPlayThatIsGoneBackToIsTheOneToContinue() throws UnreadableException {
        newTab().arrive().play("n", "n");
        Tab tab = newTab().startAgain().play("get lamp");

        tab.progress.restore(tab.progress.otherPlays().get(0).saved());

        assertThat(newTab().arrive().place()).isEqualTo("study");
        assertThat(turnsOfEachPlay()).containsExactly(2, 1);
    }

    @Test
    void undoTakesBackARestoreEvenAfterAReload() throws UnreadableException {
        Tab tab = newTab().arrive().play("n");
        Saved hall = new Saved.Position(tab.state(), true);
        tab.play("n").progress.restore(hall);

        assertThat(newTab().arrive()
                        .progress
                        .play()
                        .undo()
                        .orElseThrow()
                        .timeline()
                        .place())
                .isEqualTo("study");
    }

    @Test
    void whereRoomIsShortTheLastWholePlayStaysUntilThereIsRoomAgain() throws UnreadableException {
        Tab tab = newTab().arrive().play("n");
        browser.leaveRoom(0);

        tab.play("n");
        assertThat(tab.progress.isKept()).isFalse();
        assertThat(turnsOfEachPlay()).containsExactly(1);

        browser.makeRoom();
        tab.progress.keep();
        assertThat(tab.progress.isKept()).isTrue();
        assertThat(turnsOfEachPlay()).containsExactly(2);
    }

    @Test
    void aFolderThatCouldNotBeMarkedOnArrivalIsMarkedLater() throws UnreadableException {
        browser.leaveRoom(0);
        Tab tab = newTab().arrive();
        browser.makeRoom();

        tab.play("n");

        assertThat(browser.keys()).containsExactly("lamplight.2/own/game", "lamplight.2/own/plays/1-" + Tab.NOW);
    }

    @ParameterizedTest
    @ValueSource(strings = {"rubbish", "Lamplight autosave\t9\nseed\t1\n", "Lamplight autosave\t1\nseed\tx\n"})
    void aPlayThatCannotBeReadIsListedAndNeverChanged(String text) {
        browser.put(OLD_AUTOSAVE, text);
        Tab tab = newTab();
        assertThatThrownBy(tab::arrive).isInstanceOf(UnreadableException.class);

        tab.progress.restart();
        tab.play("n");

        assertThat(browser.get(OLD_AUTOSAVE)).contains(text);
        assertThat(tab.progress.otherPlays()).extracting(Entry::saved).containsExactly(new Saved.Play(text));
    }

    @Test
    void whatAnOpenPageOfAnEarlierReleaseWritesMeanwhileStays() throws UnreadableException {
        Tab elsewhere = new Tab(new MemoryStorage(), game, () -> 7).arrive();
        browser.put(
                OLD_AUTOSAVE, Saved.Play.of(elsewhere.play("n").progress.play()).text());
        Tab tab = newTab().arrive();
        browser.put(
                OLD_AUTOSAVE,
                Saved.Play.of(elsewhere.play("n", "n").progress.play()).text());

        tab.play("s");

        assertThat(turnsOfEachPlay()).containsExactly(2, 3);
    }

    @Test
    void savesAreInTheOrderThatAPersonWouldGive() {
        Tab tab = newTab();

        List.of("10", "Cave 10", "2", "attic", "1", "cave 9").forEach(name -> tab.games.save(name, "text"));

        assertThat(tab.games.saves())
                .extracting(Entry::name)
                .containsExactly("1", "2", "10", "attic", "cave 9", "Cave 10");
        assertThat(tab.games.unusedName()).isEqualTo("3");
    }

    @Test
    void aSaveInTheFirstFormatIsReplacedOrDeletedWithoutBeingTouched() {
        Map<String, String> first = Map.of("lamplight.1/own/saves/1", "one", "lamplight.1/own/saves/2", "two");
        first.forEach(browser::put);
        Tab tab = newTab();

        tab.games.replace(tab.games.named("1").orElseThrow(), "new");
        tab.games.delete(tab.games.named("2").orElseThrow());

        assertThat(tab.games.saves()).extracting(save -> save.saved().text()).containsExactly("new");
        assertThat(browser.contents()).containsAllEntriesOf(first);
    }

    @Test
    void aPlayWhoseRoomHasGoneStillGivesItsSteps() throws UnreadableException {
        Tab tab = newTab().arrive().play("n", "n");
        TurnBasedGame edited =
                Games.build(new ScottKit(), SmallGame.SCOTTKIT.source("own", List.of("porch", "hall", "library")));

        Playthrough play = tab.games.plays().get(0).saved().resumeForTranscript(edited);

        assertThat(play.notes()).map(Playthrough.Note::text).containsExactly("Earlier: n", "Earlier: n");
    }
}
