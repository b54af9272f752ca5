package lamplight.ide;

import static org.assertj.core.api.Assertions.assertThat;

import com.formdev.flatlaf.util.SystemInfo;
import java.io.IOException;
import javax.accessibility.AccessibleContext;
import javax.accessibility.AccessibleRole;
import lamplight.testing.Games;
import org.junit.jupiter.api.Test;

class KeyboardLoopWindowTest extends WindowTestBase {
    @Test
    void playsKeyAndTypingInTheRoomTextReachTheCommandBox() throws IOException {
        open("house.sck", Games.sample("starter.sck"));
        run();
        editor().focus();

        press(SystemInfo.isMacOS ? "meta 2" : "alt 2");
        awaitFocus("Command");
        window.textBox("Room").focus();
        type("north\n");

        awaitText("Transcript", "north");
    }

    @Test
    void downAndEnterWorkFromTheStatesFilter() throws IOException {
        open("house.gru", Games.sample("starter.gru"));
        run();
        menu("Show State");
        awaitFocus("Filter the state");
        type("ruby\n");
        pick("porch");
        awaitShowing("take ruby");

        awaitFocus("Filter the state");
        press("ESCAPE");
        type("key");
        press("DOWN");
        awaitFocus("Facts");
        press("ENTER");
        pick("porch");
        awaitShowing("take key");
    }

    @Test
    void aTreeIsATreeToAScreenReaderAndKeepsItsFolds() throws IOException {
        open("house.gru", Games.sample("starter.gru"));
        awaitRow("Declarations", "porch");
        AccessibleContext tree = read(find("Declarations")::getAccessibleContext);
        AccessibleContext rooms = read(() -> tree.getAccessibleChild(1).getAccessibleContext());
        assertThat(read(tree::getAccessibleRole)).isEqualTo(AccessibleRole.TREE);
        assertThat(read(rooms::getAccessibleName)).isEqualTo("Rooms 3");
        assertThat(read(rooms::getAccessibleChildrenCount)).isEqualTo(3);

        clickRow("Declarations", "Rooms");
        replaceText("room study", "room attic\n\nroom study");

        awaitRow("Declarations", "Rooms 4");
        eventually(() -> assertThat(rows("Declarations"))
                .noneMatch(row -> row.startsWith("attic"))
                .anyMatch(row -> row.startsWith("ruby")));
    }

    @Test
    void aStatusMessageThatIsCutOffCanBeReadInFull() throws IOException {
        String name = "a_room_with_a_name_that_goes_on_and_on_and_on";
        open("a.gru", "game A\n\nroom a\ntags start\nnorth " + name + "\n");
        resize(760, 480);
        awaitRow("Problem list", "There is no room");
        menu("Next Problem");

        robot.click(find("Read all"));

        assertThat(answer("Close")).startsWith("There is no room \"a_room_with_a_name");
    }
}
