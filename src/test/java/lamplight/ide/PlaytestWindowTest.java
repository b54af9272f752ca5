package lamplight.ide;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import lamplight.testing.Games;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PlaytestWindowTest extends WindowTestBase {
    @BeforeEach
    void playToTheChest() throws IOException {
        open("starter.gru", Games.sample("starter.gru"));
        run();
        choose("go north", "go east", "unlock chest");
        awaitText("Transcript", "in your hand.");
    }

    @Test
    void anEditIsReplayedWithoutTakingTheFocus() {
        caretAfter("a key in your ");
        type("left ");

        awaitText("Transcript", "in your left hand.");
        awaitText("Play notice", "The first change is in turn 3.");
        editor().requireFocused();
    }

    @Test
    void commandsThatAreNoLongerOnOfferAreKeptForWhenTheyAre() {
        caretAfter("south porch\n");
        type("#");
        awaitText("Play notice", "Stopped at \"go east\"");

        press("BACK_SPACE");
        awaitText("Transcript", "in your hand.");

        caretAfter("# A small");
        press("HOME");
        type("room hall ");
        awaitText("Play notice", "last good game");
    }

    @Test
    void aClickRewindsAndCtrlClickGoesToTheSource() {
        clickText("Transcript", "need to have", true);
        awaitSelection("held key");

        clickText("Transcript", "lined with", false);
        awaitText("Play notice", "Turn 2 of 3");
        window.button("Step Back").click();
        awaitText("Room", "dusty hall");
        window.button("To the end").click();

        awaitText("Transcript", "in your hand.");
    }

    @Test
    void theTraceSaysWhyAndTheStateCanBeChanged() {
        menu("Show Trace");
        awaitRow("Trace lines", "held key the player holds nothing");
        menu("Show State");
        window.button("Fetch").click();
        type("key\n");
        awaitRow("Facts", "key carried Things (changed)");

        choose("unlock chest");
        awaitText("Transcript", "creaks open");
        window.button("Why is a button not offered?").click();
        awaitFocus("Search");
        type("unlock\n");

        awaitRow("Trace lines", "has chest locked chest has no tags");
    }

    @Test
    void aWalkthroughFailsAndIsAccepted() {
        Path file = folder.resolve("starter.to-study.walkthrough");
        window.button("Save Walkthrough…").click();
        enter("to-study");
        menu("Show Walkthroughs");
        awaitRow("Walkthrough list", "to-study passed");

        caretAfter("a key in your ");
        type("left ");
        awaitText("Difference", "in your left hand.");
        awaitRow("Walkthrough list", "to-study failed");
        window.button("Accept").click();

        awaitRow("Walkthrough list", "to-study passed");
        assertThat(file).content(UTF_8).contains("> unlock chest\n  You need to have a key in your left hand.");
    }

    @Test
    void anEndingThatExploringFindsOpensInThePlayPanel() {
        menu("Explore the Game");
        awaitRow("Findings", "You got away with the ruby");

        clickRow("Findings", rows("Findings").get(1));

        awaitShowing("Play again");
    }
}
