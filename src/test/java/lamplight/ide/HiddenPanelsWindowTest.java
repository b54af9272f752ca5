package lamplight.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.swing.JTabbedPane;
import lamplight.ide.explore.ExplorePanel;
import lamplight.ide.inspect.StatePanel;
import lamplight.testing.Games;
import org.junit.jupiter.api.Test;

/** A panel is built only when it is first shown, and nothing may depend on its having been. */
class HiddenPanelsWindowTest extends WindowTestBase {
    private boolean isBuilt(Class<?> panel) {
        return !robot.finder().findAll(ide.frame(), panel::isInstance).isEmpty();
    }

    @Test
    void aPanelIsBuiltWhenItIsFirstShownAndKnowsWhatWentBefore() throws IOException {
        open("house.gru", Games.sample("starter.gru"));
        run();
        choose("go north");
        assertThat(isBuilt(StatePanel.class)).isFalse();
        assertThat(isBuilt(ExplorePanel.class)).isFalse();

        menu("Show State");

        awaitRow("Facts", "hall");
        eventually(() -> assertThat(isBuilt(StatePanel.class)).isTrue());
    }

    @Test
    void aMapThatWasNeverShownIsExportedWhole() throws IOException {
        open("first.gru", Games.sample("starter.gru"));
        menu("Show State");
        open("second.sck", "room cellar \"cellar\"\n  exit up attic\nroom attic \"attic\"\n");
        awaitRow("Declarations", "attic");
        Path picture = folder.resolve("map.svg");

        menu("Export Map as SVG…");
        chooseFile(picture);

        awaitFile(picture, "Attic");
    }

    @Test
    void aFailingWalkthroughIsCountedOnATabThatWasNeverShown() throws IOException {
        Files.writeString(folder.resolve("house.escape.walkthrough"), Games.sample("starter.escape.walkthrough"));
        open("house.gru", Games.sample("starter.gru").replace("lid creaks", "lid swings"));

        menu("Mark Unreached Lines");

        JTabbedPane tabs = window.tabbedPane("Bottom panels").target();
        await("the count", () -> tabs.indexOfTab("Walkthroughs  1") >= 0);
    }
}
