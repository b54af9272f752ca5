package lamplight.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openqa.selenium.Rectangle;

/** The second half of a double tap presses nothing that the first half brought under it. */
class DoubleTapPageTest extends PageTestBase {
    enum Pointer {
        MOUSE,
        FINGER
    }

    /** Each press states its own time, in seconds, so that a slow machine changes nothing. */
    private double time = System.currentTimeMillis() / 1000.0;

    private void tap(Pointer pointer, Rectangle target, int count) {
        time += count == 1 ? 1 : 0.15;
        int x = target.x + target.width / 2 + (pointer == Pointer.FINGER ? 5 * count : 0);
        int y = target.y + target.height / 2;
        if (pointer == Pointer.MOUSE) {
            for (String type : List.of("mousePressed", "mouseReleased")) {
                browser.executeCdpCommand(
                        "Input.dispatchMouseEvent",
                        Map.of("type", type, "x", x, "y", y, "button", "left", "clickCount", count, "timestamp", time));
            }
        } else {
            touch("touchStart", List.of(Map.of("x", x, "y", y)));
            touch("touchEnd", List.of());
        }
        whenDrawn("true");
    }

    private void touch(String type, List<Map<String, Integer>> points) {
        browser.executeCdpCommand(
                "Input.dispatchTouchEvent", Map.of("type", type, "touchPoints", points, "timestamp", time));
    }

    private Rectangle placeOf(String button) {
        return find("button[name='" + button + "']").getRect();
    }

    private Rectangle doubleTap(Pointer pointer, String button) {
        Rectangle target = placeOf(button);
        tap(pointer, target, 1);
        tap(pointer, target, 2);
        return target;
    }

    private String panel() {
        return isShown("#dialog") ? find("#dialog").getDomAttribute("data-panel") : "";
    }

    @ParameterizedTest
    @EnumSource
    void itOpensAPanelAndNoMore(Pointer pointer) throws IOException {
        useScreen(375, PHONE_HEIGHT, pointer == Pointer.FINGER);
        open(SmallGame.GRUESCRIPT, SmallGame.GRUESCRIPT.source());
        save("1");
        save("2");
        play("go north");

        doubleTap(pointer, "menu");
        assertThat(panel()).isEqualTo("save_load");
        doubleTap(pointer, "save_button");
        assertThat(script("return document.activeElement.id")).isEqualTo("save_name");
        doubleTap(pointer, "save_cancel");
        doubleTap(pointer, "menu");
        Rectangle spot = doubleTap(pointer, "restore_button");
        assertThat(panel()).isEqualTo("saved_games");
        doubleTap(pointer, "delete 2");
        assertThat(panel()).isEqualTo("question");
        doubleTap(pointer, "save_cancel");
        assertThat(place()).isEqualTo("hall");

        tap(pointer, spot, 1);
        assertThat(place()).as("after a later tap on the same spot").isEqualTo("porch");
    }

    @ParameterizedTest
    @EnumSource
    void itStillCountsTwiceOnAButtonThatOpensNothing(Pointer pointer) throws IOException {
        useScreen(375, PHONE_HEIGHT, pointer == Pointer.FINGER);
        open(SmallGame.GRUESCRIPT, SmallGame.GRUESCRIPT.source());
        play("go north", "go north", "go north");

        doubleTap(pointer, "undo");

        assertThat(place()).isEqualTo("hall");
    }
}
