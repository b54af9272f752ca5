package lamplight.agi.engine;

import lamplight.agi.format.Colours;
import lamplight.agi.format.ImageConverter;
import lamplight.language.SourceLoader;
import lamplight.testing.AgiFolder;
import lamplight.testing.AgiPlayer;
import lamplight.testing.Games;

/**
 * A small game in which to try a few statements. Its picture is green. From the left, it has water up to x 10, a wall
 * that can be ignored at 60, a true wall at 100 and a foreground beyond that, and a trigger along part of y 160. Ego
 * stands at 30,150 and the object {@code a} at 20,100. Both are 4 by 6, and each cel has a colour of its own.
 */
final class TestRoom {
    private static final String PICTURE = """
            F0 02 F8 00 00 F1
            F2 00 F6 64 00 64 A7  F2 01 F6 3C 00 3C A7  F2 03 F6 0A 00 0A A7 F8 00 00
            F2 02 F6 14 A0 32 A0  F2 0E F8 78 00 FF""";
    private static final String RED_DOT = "F0 04 F6 05 05 FF";
    private static final String HALF_A_SECOND = "0800 0F00 0F00 0F00  1E00 0F 8E 90 FFFF";

    private static final String NAMES = """
            %var x 50  %var y 51  %var z 52
            %flag f 40  %flag g 41  %flag begun 42  %flag ran 43
            %object a 1  %object b 2  %object lamp 1  %object key 2
            %view walker 1  %view jar 2
            """;
    private static final String LOGIC_0 = """
            %include "names"
            %message 1 "Hello"  %message 2 "x is %v50"  %message 3 "look at lamp"
            %message 4 "Menu"  %message 5 "Item"  %message 6 "h-e LLO!"
            %message 7 "%v50|3 %m1 %g4 %s1 %o51 %w2 \\\\%"
            if (!begun) {
                set(begun);
                if (restart.in.progress) { set(ran); set(g); }
                x = 1; draw.pic(x); x = 0;
                animate.obj(ego); position(ego, 30, 150); set.view(ego, walker); stop.cycling(ego); draw(ego);
                animate.obj(a); position(a, 20, 100); set.view(a, walker); stop.cycling(a); draw(a);
                show.pic(); accept.input();
                return();
            }
            if (!ran) {
                set(ran);
                ONCE
            }
            ALWAYS
            """;

    private TestRoom() {}

    /** Runs the cycle that sets it up, and the next. The statements after a {@code ~} run in every cycle from then on. */
    static AgiPlayer after(String statements) {
        AgiPlayer player = new AgiPlayer(folder(statements).build().start(Games.SEED));
        player.cycles(1);
        player.ticks(3);
        return player;
    }

    static AgiFolder folder(String statements) {
        String[] parts = (statements + "~").split("~", -1);
        return new AgiFolder()
                .with("NAMES", NAMES)
                .with("RM0.CG", LOGIC_0.replace("ONCE", parts[0]).replace("ALWAYS", parts[1]))
                .with("RM1.CG", "%include \"names\" ++z;")
                .with("RM2.CG", "%include \"names\" ++y; set.scan.start(); ++z; if (f) { reset.scan.start(); }")
                .with(
                        "WORDS.TXT",
                        ".d rol 9999\n.i at\n.d look 2\n.s examine look\n.d lamp 3\n.s oil$lamp lamp\n.d oil 4")
                .with("OBJECT.TXT", ".obj 1, Lamp, 5\n.obj 2, Key, 255")
                .with("VIEWS.TXT", "%viewtext 2 \"A jar.\"")
                .with("PIC.1", AgiFolder.hex(PICTURE))
                .with("PIC.2", AgiFolder.hex(RED_DOT))
                .with("SND.1", AgiFolder.hex(HALF_A_SECOND))
                .with("VIEW.1", view(4, 3, 3))
                .with("VIEW.2", view(1, 1, 1));
    }

    private static byte[] view(int loops, int cels, int firstColour) {
        return ImageConverter.view(
                new SourceLoader.Image(
                        4 * cels,
                        6 * loops,
                        (x, y) -> 0xFF000000 | Colours.RGB.get(firstColour + y / 6 * cels + x / 4)),
                4,
                6);
    }
}
