package lamplight.agi.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lamplight.agi.format.Glyphs;
import lamplight.agi.model.Action;
import lamplight.agi.model.Check;
import lamplight.agi.model.Operation;
import lamplight.testing.AgiPlayer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every action and test, from the table in {@code effects.txt}. */
class EffectsTest {
    private static final Map<String, Integer> KEYS = Map.of(
            "enter", Keys.ENTER,
            "esc", Keys.ESCAPE,
            "back", Keys.BACKSPACE,
            "up", Keys.UP,
            "down", Keys.DOWN,
            "left", Keys.LEFT,
            "right", Keys.RIGHT,
            "f1", Keys.scan(59));

    static List<List<String>> rows() throws IOException {
        try (InputStream table = EffectsTest.class.getResourceAsStream("/lamplight/agi/effects.txt")) {
            return new String(table.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("["))
                    .map(line -> List.of(line.split(" +-> +", -1)))
                    .toList();
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("rows")
    void hasItsEffect(List<String> row) {
        AgiPlayer player = TestRoom.after(row.get(0));

        for (String step : row.get(1).split("; ", -1)) {
            String[] sides = step.split(" is ", 2);
            if (sides.length == 2) {
                assertThat(observe(player, sides[0])).as(step).isEqualTo(sides[1]);
            } else {
                act(player, step);
            }
        }
        assertThat(player.machine().fault()).isEmpty();
    }

    @Test
    void theTableHasEveryActionAndTest() throws IOException {
        String statements = rows().stream().map(row -> " " + row.get(0)).collect(joining());

        assertThat(Stream.<Operation>concat(Stream.of(Action.values()), Stream.of(Check.values()))
                        .map(Operation::word))
                .allMatch(word -> Pattern.compile("[ (!]" + Pattern.quote(word + "("))
                        .matcher(statements)
                        .find());
    }

    private static void act(AgiPlayer player, String step) {
        String[] words = step.split(" ", 2);
        switch (words[0]) {
            case "wait" -> player.ticks(3 * (Integer.parseInt(words[1]) - 1));
            case "type" -> player.type(words[1]);
            case "say" -> {
                player.type(words[1]);
                player.machine().press(Keys.ENTER);
            }
            case "release" -> player.machine().release(KEYS.get(words[1]));
            case "point" -> player.machine().point(100, 60);
            default -> player.machine().press(KEYS.get(words[0]));
        }
        player.ticks(3);
    }

    private static String observe(AgiPlayer player, String what) {
        Machine machine = player.machine();
        State state = machine.parts().state;
        List<String> words = List.of(what.split(" ", -1));
        IntUnaryOperator number = position -> Integer.parseInt(words.get(position));
        return String.valueOf(
                switch (words.get(0)) {
                    case "ego" -> state.ego().x + "," + state.ego().y;
                    case "a" -> state.sprite(1).x + "," + state.sprite(1).y;
                    case "cel" -> state.sprite(1).cel;
                    case "loop" -> state.sprite(1).loop;
                    case "string" -> state.string(number.applyAsInt(1));
                    case "window" -> machine.window().orElse("shut").replace("\n", "/");
                    case "row" -> rowOf(machine, number.applyAsInt(1));
                    case "screen" -> machine.frame(false)[number.applyAsInt(2) * Screen.WIDTH + number.applyAsInt(1)];
                    case "colour", "depth" ->
                        machine.frame(what.startsWith("depth"))[
                                (number.applyAsInt(2) + Screen.CELL) * Screen.WIDTH + 2 * number.applyAsInt(1)];
                    case "request" ->
                        machine.request()
                                .map(asked -> (asked.saved().isPresent() ? "save " : "restore ")
                                        + asked.slot().orElse("anywhere"))
                                .orElse("none");
                    case "sound" -> machine.sound().isPresent() ? "playing" : "silent";
                    case "game" -> machine.isOver() ? "over" : "on";
                    case "jolted" -> machine.isShaking();
                    case "id" -> machine.gameId();
                    case "log" -> String.join("/", machine.takeLog());
                    case "untouched" ->
                        machine.save().equals(TestRoom.after("").machine().save());
                    default -> player.valueOf(what);
                });
    }

    /** Reads a row of the screen. Each stretch of text is given as "column:text". */
    private static String rowOf(Machine machine, int row) {
        byte[] frame = machine.frame(false);
        StringBuilder text = new StringBuilder();
        for (int column = 0; column < Screen.COLUMNS; column++) {
            text.append(characterAt(frame, row * Screen.CELL * Screen.WIDTH + column * Screen.CELL));
        }
        String stretches = Pattern.compile("\\S+( \\S+)*")
                .matcher(text)
                .results()
                .map(stretch -> stretch.start() + ":" + stretch.group())
                .collect(joining(" "));
        return stretches.isEmpty() ? "blank" : stretches;
    }

    private static char characterAt(byte[] frame, int corner) {
        long shape = 0;
        for (int bit = 0; bit < Long.SIZE; bit++) {
            int pixel = corner + bit / Screen.CELL * Screen.WIDTH + bit % Screen.CELL;
            shape = (shape << 1) | (frame[pixel] == frame[corner] ? 0 : 1);
        }
        Glyphs glyphs = new Glyphs();
        for (char character = '!'; character <= '~'; character++) {
            if (glyphs.shapeOf(character) == shape || glyphs.shapeOf(character) == ~shape) {
                return character;
            }
        }
        return ' ';
    }
}
