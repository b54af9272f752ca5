package lamplight.agi.engine;

import static org.assertj.core.api.Assertions.assertThat;

import lamplight.agi.format.Palette;
import lamplight.language.Diagnostic;
import lamplight.testing.AgiFolder;
import lamplight.testing.AgiPlayer;
import lamplight.text.UnreadableException;
import org.junit.jupiter.api.Test;

/** What fan games need beyond Sierra's documented interpreter. */
class PatchedInterpretersTest {
    private static final String MOUSE = "%var button 27  %var across 28  %var down 29 ";

    private static void click(Machine machine, int button) {
        machine.point(100, 60);
        machine.holdButton(button);
        machine.holdButton(Mouse.NO_BUTTON);
    }

    /** Colour 1 is full red, with a stray high bit, and colour 15 is a dim blue. */
    private static byte[] palette() {
        byte[] file = new byte[192];
        file[3] = 0x7F;
        file[71] = 21;
        return file;
    }

    private static AgiPlayer playing(AgiFolder folder) {
        AgiPlayer player = new AgiPlayer(folder.build().start(1));
        player.ticks(4);
        return player;
    }

    @Test
    void aClickBetweenTwoCyclesIsSeenOnce() {
        AgiPlayer player =
                TestRoom.after("~" + MOUSE + "push.script(); if (button == 2) { ++z; x = across; y = down; }");

        click(player.machine(), Mouse.RIGHT);
        player.cycles(5);

        assertThat(player.valueOf("z")).isEqualTo("1");
        assertThat(player.valueOf("x")).isEqualTo("50");
        assertThat(player.valueOf("y")).isEqualTo("60");
    }

    @Test
    void aLogicMayWaitForAClickAndThenForItsEnd() {
        AgiPlayer player = TestRoom.after(MOUSE + """
                :up push.script(); if (button == 0) { goto up; }
                :held push.script(); if (button == 1) { goto held; }
                print(1);""");
        player.ticks(2 * Machine.TICKS_PER_SECOND);

        click(player.machine(), Mouse.LEFT);

        assertThat(player.dismiss()).isEqualTo("Hello");
    }

    @Test
    void aHeldButtonChangesTheRoomOnlyOnce() {
        AgiPlayer player = TestRoom.after("~" + MOUSE + "push.script(); if (button == 1) { ++x; new.room(1); }");

        player.machine().holdButton(Mouse.LEFT);
        player.cycles(3);

        assertThat(player.valueOf("x")).isEqualTo("1");
    }

    @Test
    void aLogicThatPopsTheScriptKeepsItsOwnVars() {
        AgiPlayer player = TestRoom.after(MOUSE + "button = 7; ~ push.script(); pop.script();");

        click(player.machine(), Mouse.LEFT);
        player.cycles(1);

        assertThat(player.valueOf("button")).isEqualTo("7");
    }

    @Test
    void aPaletteComesAtOnceAndStaysWithASave() throws UnreadableException {
        AgiFolder folder = TestRoom.folder("shake.screen(101); shake.screen(102); print(1);")
                .with("pal.101", palette());
        Machine machine = playing(folder).machine();
        Machine restored = folder.build().start(2);

        restored.restore(machine.save());

        assertThat(machine.window()).hasValue("Hello");
        assertThat(machine.palette().rgb()).startsWith(0, 0xFF0000).endsWith(0x000055);
        assertThat(restored.palette()).isEqualTo(machine.palette());
    }

    @Test
    void aPaletteThatIsMissingOrCutShortChangesNothing() {
        AgiFolder folder = TestRoom.folder("shake.screen(100); shake.screen(109); print(1);")
                .with("PAL.109", new byte[9]);
        Machine machine = playing(folder).machine();

        assertThat(machine.window()).hasValue("Hello");
        assertThat(machine.palette()).isEqualTo(Palette.EGA);
        assertThat(folder.analyse("RM0.CG").diagnostics())
                .map(Diagnostic::message)
                .contains("PAL.109 cannot be used. It is too short to hold sixteen colours.");
    }

    @Test
    void everyStringCanBeSetShownAndSaved() throws UnreadableException {
        String statements = "%message 9 \"%s255, %s999friend.\" set.string(255, 1); print(9);";
        Machine machine = TestRoom.after(statements).machine();
        Machine restored = TestRoom.folder(statements).build().start(2);

        restored.restore(machine.save());

        assertThat(machine.window()).hasValue("Hello, friend.");
        assertThat(restored.parts().state.string(255)).isEqualTo("Hello");
    }

    @Test
    void aMoveOverwritesTheFlagThatALoopWasToSet() {
        AgiPlayer player = TestRoom.after("%flag arrived 60  end.of.loop(a, f); move.obj(a, 41, 100, 1, arrived);");

        player.cycles(5);

        assertThat(player.valueOf("f")).isEqualTo("clear");
        assertThat(player.valueOf("g")).isEqualTo("set");
    }

    @Test
    void aLoopsFlagOverwritesWhereAMoveWasGoing() {
        AgiPlayer player = TestRoom.after("move.obj(a, 15, 100, 1, g); ~ if (x == 0) { x = 1; end.of.loop(a, f); }");

        player.cycles(30);

        assertThat(player.machine().parts().state.sprite(1).x).isEqualTo(40);
    }
}
