package lamplight.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;

/** A player's saved games and earlier plays, in the list and as files. */
class SavedGamesPageTest extends PageTestBase {
    private static final String FILL_STORAGE = """
            for (let size = 1 << 22, count = 0; size >= 1;) {
              try { localStorage.setItem(count++, 'x'.repeat(size)); } catch (full) { size >>= 1; }
            }""";

    private static final String MAY_CLOSE_UNASKED =
            "return dispatchEvent(new Event('beforeunload', {cancelable: true}))";

    private List<String> listed(String part) {
        return browser.findElements(By.cssSelector(".saved " + part)).stream()
                .map(WebElement::getText)
                .toList();
    }

    private void load(Path file) {
        find("#saved_games input[type=file]").sendKeys(file.toString());
        await(() -> script("return saved_games.childElementCount").equals("0"));
    }

    @ParameterizedTest
    @EnumSource
    void everyPlayThatIsLeftIsListedWithItsTranscript(SmallGame game) throws IOException {
        open(game, game.source());
        play("go north", "jump");
        assertThat(isShown("#game_over [name=transcript]")).isTrue();
        press("restart_button", "restart_confirm");
        play(game.takeLamp);
        reload();
        press("start_again");
        play("go north", "go north", "go north");
        reload();
        press("start_again", "menu", "restore_button");

        assertThat(listed("b")).containsExactly("Turn 3", "Turn 1", "Turn 2");
        press("transcript play 3");
        assertThat(Files.readString(downloaded(".walkthrough"))).containsSubsequence("> go north", "> jump");
        press("options_done", "restore play 1");
        press("undo");
        assertThat(place()).isEqualTo("study");
    }

    @Test
    void anOlderTabLeavesANewerOnesProgressAlone() throws IOException {
        open(SmallGame.GRUESCRIPT, SmallGame.GRUESCRIPT.source());
        play("go north");
        String older = browser.getWindowHandle();
        browser.switchTo().newWindow(WindowType.TAB);
        reload();
        carryOn();
        play("go north", "go north");
        browser.close();

        browser.switchTo().window(older);
        play("go south");
        reload();
        carryOn();
        assertThat(place()).isEqualTo("porch");

        restore("play 1");
        assertThat(place()).isEqualTo("attic");
    }

    @ParameterizedTest
    @EnumSource
    void savesShowTheirRoomAndDateAndAreDeletedOnlyOnASecondWord(SmallGame game) throws IOException {
        open(game, game.source());
        for (String name : List.of("10", "2", "<b>")) {
            play("go north");
            save(name);
        }
        press("menu", "restart_button", "restart_confirm", "menu", "restore_button");

        assertThat(listed("b")).containsExactly("2", "10", "<b>", "Turn 3");
        assertThat(listed(".where").get(0)).startsWith("This is the study");
        assertThat(listed("small:last-child")).allMatch(date -> date.matches(".*\\d{4}.*\\d:\\d\\d.*"));
        assertAccessible();

        press("delete 2");
        assertAccessible();
        type(Keys.ENTER);
        press("delete 10", "delete_confirm", "delete play 1", "delete_confirm");
        assertThat(listed("b")).containsExactly("2", "<b>");
    }

    @Test
    void savingUnderAUsedNameAsksEvenWhenTheGameItselfSaves() throws IOException {
        open(SmallGame.SCOTTKIT, SmallGame.SCOTTKIT.source());
        save("mine");

        type("n", Keys.ENTER, "save", Keys.ENTER, "mine", Keys.ENTER);
        assertThat(dialog()).contains("Replace the saved game");
        type(Keys.ENTER, Keys.ESCAPE);
        restore("mine");
        assertThat(place()).isEqualTo("porch");

        play("n");
        save("mine");
        press("replace_confirm", "menu", "restore_button");
        assertThat(listed(".where")).containsExactly("This is the hall");
    }

    @ParameterizedTest
    @EnumSource
    void aDownloadedSaveOutlivesTheBrowsersMemory(SmallGame game) throws IOException {
        open(game, game.source());
        play("go north");
        press("menu", "save_button", "download");
        Path file = downloaded("game.1.sav");
        script("localStorage.clear()");

        reload();
        press("menu", "restore_button");
        load(write("letter.txt", "Dear Sir,"));
        assertThat(dialog()).contains("It is not a saved game of \"House\".");
        press("options_done");
        load(file);
        assertThat(place()).isEqualTo("hall");
    }

    @ParameterizedTest
    @EnumSource
    void withFullStorageAPlayIsLeftOnlyAfterItHasBeenOfferedAsAFile(SmallGame game) throws IOException {
        open(game, game.source());
        play("go north");
        assertThat(script(MAY_CLOSE_UNASKED)).isEqualTo("true");
        script(FILL_STORAGE);
        play("go north");
        assertThat(latestTurn()).contains("not keeping your progress");
        assertThat(script(MAY_CLOSE_UNASKED)).isEqualTo("false");
        save("1");
        assertThat(dialog()).contains("would not keep the saved game");

        press("save_cancel", "menu", "restart_button", "restart_confirm");
        assertThat(place()).isEqualTo("study");
        assertAccessible();
        find("#question [name=download]").click();
        press("options_done", "give_up_confirm");
        assertThat(place()).isEqualTo("porch");

        press("menu", "restore_button");
        assertThat(listed("b")).containsExactly("Turn 1");
        load(downloaded(".sav"));
        press("undo");
        assertThat(place()).isEqualTo("hall");
    }
}
