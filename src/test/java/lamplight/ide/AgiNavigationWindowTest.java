package lamplight.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AgiNavigationWindowTest extends WindowTestBase {
    @BeforeEach
    void openGame() throws IOException {
        Files.writeString(folder.resolve("RM0.CG"), "if (current.room == 0) { new.room(1); } call.f(current.room);");
        Files.writeString(folder.resolve("RM2.CG"), "[ The yard\n%message 1 \"Cobbles\"\n");
        Files.writeString(folder.resolve("RM9.CG"), "[ Scoring\n");
        open("RM1.CG", "[ The hall\n%message 1 \"Flagstones\"\nif (edge.ego.hit == top) { new.room(2); }\n");
    }

    @Test
    void theOutlineFollowsTheOpenLogicAndLeadsToTheOthers() {
        awaitRow("Declarations", "Flagstones");
        eventually(() -> assertThat(rows("Declarations")).noneMatch(row -> row.contains("Cobbles")));

        clickRow("Declarations", "Logics");
        clickRow("Declarations", "The yard");

        awaitRow("Declarations", "Cobbles");
        eventually(() -> assertThat(rows("Declarations")).noneMatch(row -> row.contains("Flagstones")));
    }

    @Test
    void teleportOffersTheRoomsByName() {
        menu("Show State");
        window.button("Run").click();
        awaitRow("Facts", "current.room 1");

        window.button("Teleport").click();
        awaitRow("Matches", "#2 The yard");
        eventually(() -> assertThat(rows("Matches")).hasSize(2));
        pick("yard");

        awaitRow("Facts", "current.room 2");
    }

    @Test
    void aMissingLogicIsListedAsItIsTyped() {
        awaitText("Problem count", "No problems");

        caretAfter("new.room(2");
        type("5");

        awaitRow("Problem list", "There is no logic 25");
    }
}
