package lamplight.ide;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import javax.swing.JMenuItem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RulesWindowTest extends WindowTestBase {
    private static final String GUARDED = """
            room lane "lane" exit north barn
            room barn "barn" exit south lane
            action go "north": print "The bull is in the way."
            """;

    private Path walkthrough;

    @BeforeEach
    void recordAWalkthroughByScottKitsRules() throws IOException {
        open("g.sck", GUARDED);
        run();
        command("n");
        awaitText("Transcript", "bull");
        saveWalkthrough("bull");
        walkthrough = folder.resolve("g.bull.walkthrough");
        awaitFile(walkthrough, "format 1");
    }

    @Test
    void theStatusBarChangesTheRulesAndAWalkthroughFollowsWhenAsked() {
        window.button("Rules").requireText("ScottKit's rules").click();
        String choice = "ScottFree's rules, as players of the compiled game get it";
        awaitShowing(choice);
        robot.click(robot.finder().findByName(choice, JMenuItem.class, true));

        awaitText("Room", "barn");
        assertThat(editor().text()).isEqualTo("#: rules scottfree\n" + GUARDED);
        window.button("Rules").requireText("ScottFree's rules");

        menu("Show Walkthroughs");
        awaitText("Difference", "the game now has ScottFree's rules");
        awaitRow("Walkthrough list", "bull passed");
        window.button("Switch Rules").click();

        awaitRow("Walkthrough list", "bull failed");
        assertThat(walkthrough).content(UTF_8).contains("rules: scottfree", "bull");
    }

    @Test
    void anExportFirstShowsTheTurnThatDiffers() {
        menu("Export…");
        pick("ScummVM");

        assertThat(dialog().textBox("Difference").text())
                .contains("\"bull\" first differs by ScottFree's rules at turn 1", "barn", "g.sck:3: In ScottFree");
        dialog().buttonWithText("Export Anyway").click();
        chooseFile(folder.resolve("g.saga"));

        awaitText("Status message", "Exported");
        open(folder.resolve("g.saga"));
        awaitText("Editor", "#: rules scottfree");
    }
}
