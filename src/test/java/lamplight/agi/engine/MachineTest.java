package lamplight.agi.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import lamplight.agi.format.Volumes;
import lamplight.agi.model.Bytes;
import lamplight.language.play.Output;
import lamplight.language.play.Tweak;
import lamplight.testing.AgiFolder;
import lamplight.testing.AgiPlayer;
import lamplight.testing.Games;
import lamplight.text.UnreadableException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MachineTest {
    private static String faultOf(AgiPlayer player) {
        player.until(Machine::isOver);
        Output.Log fault = player.machine().fault().orElseThrow();
        return fault.source()
                        .map(span -> span.origin().fileName() + ":" + span.line() + " ")
                        .orElse("")
                + fault.message();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    :again goto again;    | Logic 0 was stopped, because its scan never ends
                    ~ new.room(1);        | Logic 0 was stopped, because its scan never ends
                    ~ call(0);            | Logics called each other more than 100 deep
                    x = 9; call.f(x);     | RM0.CG:16 There is no logic 9.
                    x = 9; load.pic(x);   | RM0.CG:16 There is no picture 9.
                    x = 9; load.view.f(x); | RM0.CG:16 There is no view 9.
                    draw(b);              | RM0.CG:16 Object 2 has no view yet.
                    set.loop(a, 4);       | RM0.CG:16 View 1 has no loop 4.
                    """)
    void aLogicThatGoesWrongIsStoppedWithAMessage(String statements, String message) {
        assertThat(faultOf(TestRoom.after(statements))).contains(message);
    }

    @Test
    void aDamagedResourceIsNamed() {
        AgiGame game = TestRoom.folder("")
                .with("VIEW.1", AgiFolder.hex("0101 04 0000 FF7F"))
                .build();

        assertThat(faultOf(new AgiPlayer(game.start(1)))).contains("View 1 is damaged or cut short.");
    }

    @Test
    void noDamageToACompiledGameMakesItThrow() throws UnreadableException {
        Map<String, byte[]> files = Volumes.write(TestRoom.folder("wander(a); start.cycling(a); sound(1, f); print(7);")
                .build()
                .resources());
        Random random = new Random(Games.SEED);
        int faults = 0;
        for (int trial = 0; trial < 300; trial++) {
            byte[] volume = files.get("VOL.0").clone();
            random.ints(3, 0, volume.length).forEach(at -> volume[at] = (byte) random.nextInt());
            Map<String, Bytes> damaged = new HashMap<>();
            files.forEach((name, bytes) -> damaged.put(name, new Bytes(name, name.equals("VOL.0") ? volume : bytes)));
            AgiPlayer player = new AgiPlayer(new AgiGame(Volumes.read(damaged), Map.of()).start(trial));
            player.ticks(9);
            player.machine().press(Keys.ENTER);
            player.ticks(9);
            faults += player.machine().fault().isPresent() ? 1 : 0;
        }

        assertThat(faults).isBetween(1, 299);
    }

    @Test
    void theSameSeedAndKeysGiveTheSameGame() {
        Supplier<String> play = () -> {
            AgiPlayer player = TestRoom.after("wander(a); ~ random(0, 255, x);");
            player.walk(Keys.UP, 50);
            return player.machine().save();
        };

        assertThat(play.get()).isEqualTo(play.get());
    }

    @Test
    void aSavedGameComesBackWholeInAnotherMachine() throws UnreadableException {
        String statements = """
                x = 9; get(lamp); set.string(1, 1); add.to.pic(jar, 0, 0, 40, 70, 0, 0); move.obj(a, 50, 100, 1, f);
                ~ if (restore.in.progress) { set(g); }""";
        AgiPlayer first = TestRoom.after(statements);
        AgiPlayer second = new AgiPlayer(TestRoom.folder(statements).build().start(2));

        second.machine().restore(first.machine().save());

        assertThat(second.machine().frame(false)).isEqualTo(first.machine().frame(false));
        second.cycles(40);
        assertThat(Stream.of("x", "Lamp", "f", "g").map(second::valueOf)).containsExactly("9", "carried", "set", "set");
    }

    @Test
    void aGameSavedInFormat1IsRestored() throws IOException, UnreadableException {
        Machine machine = TestRoom.folder("").build().start(1);
        try (InputStream saved = getClass().getResourceAsStream("/lamplight/agi/format-1.sav")) {
            machine.restore(new String(saved.readAllBytes(), UTF_8));
        }

        assertThat(new AgiPlayer(machine).valueOf("x")).isEqualTo("9");
        assertThat(machine.parts().state.string(1)).isEqualTo("Hello");
        assertThat(machine.parts().state.ego().y).isEqualTo(150);
        assertThat(machine.parts().state.inputRow).isEqualTo(22);
    }

    @Test
    void aBadSavedGameIsRefusedAndChangesNothing() {
        Machine machine = TestRoom.after("set.game.id(4);").machine();
        String saved = machine.save();

        Map.of(
                        saved.substring(0, saved.length() / 2),
                        "damaged or cut short",
                        saved.replace("\t2\t", "\t3\t"),
                        "later version",
                        saved.replace("Menu", "Other"),
                        "another game",
                        "hello",
                        "not a saved AGI game")
                .forEach((bad, why) ->
                        assertThatThrownBy(() -> machine.restore(bad)).hasMessageContaining(why));
        assertThat(machine.save()).isEqualTo(saved);
    }

    @Test
    void theAuthorCanChangeARunningGame() throws UnreadableException {
        AgiPlayer player = TestRoom.after("");

        for (Tweak tweak :
                List.of(new Tweak.Assign("var 50", "7"), new Tweak.Fetch("Lamp"), new Tweak.Teleport("room 2"))) {
            player.machine().tweak(tweak);
        }

        assertThat(Stream.of("x", "Lamp", "current.room").map(player::valueOf)).containsExactly("7", "carried", "2");
        assertThatThrownBy(() -> player.machine().tweak(new Tweak.Assign("var 50", "256")))
                .hasMessageContaining("not a number from 0 to 255");
    }
}
