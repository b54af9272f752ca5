package lamplight.agi.compiler;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamplight.agi.model.Kind;

/** The names that WinAGI gives to what the interpreter keeps. AGI Studio has none. */
public final class ReservedNames {
    public static final List<Definition> VARS = numbered(Kind.VAR, """
            currentRoom previousRoom edgeEgoHit currentScore objHitEdge edgeObjHit egoDir maxScore memoryLeft
            unknownWordNum animationInterval elapsedSeconds elapsedMinutes elapsedHours elapsedDays dblClickDelay
            currentEgoView errorNumber errorParameter lastChar machineType printTimeout numberOfVoices attenuation
            inputLength selectedItem monitorType""");
    public static final List<Definition> FLAGS = numbered(Kind.FLAG, """
            onWater egoHidden haveInput egoHitSpecial haveMatch newRoom gameRestarted noScript enableDblClick soundOn
            enableTrace hasNoiseChannel gameRestored enableItemSelect enableMenu leaveWindow noPromptRestart""");
    public static final List<Definition> OBJECTS = numbered(Kind.OBJECT, "ego");
    public static final List<Definition> STRINGS = numbered(Kind.STRING, "inputPrompt");
    public static final List<Definition> EDGES =
            numbered(Kind.NUM, "NOT_HIT TOP_EDGE RIGHT_EDGE BOTTOM_EDGE LEFT_EDGE");
    public static final List<Definition> DIRECTIONS =
            numbered(Kind.NUM, "STOPPED UP UP_RIGHT RIGHT DOWN_RIGHT DOWN DOWN_LEFT LEFT UP_LEFT");

    private static final List<Definition> MONITORS = numbered(Kind.NUM, "CGA RGB MONO EGA VGA");
    private static final List<Definition> MACHINES =
            numbered(Kind.NUM, "PC PCJR TANDY APPLEII ATARI AMIGA MACINTOSH CORTLAND PS2");
    private static final List<Definition> COLOURS = numbered(Kind.NUM, """
            BLACK BLUE GREEN CYAN RED MAGENTA BROWN LT_GRAY
            DK_GRAY LT_BLUE LT_GREEN LT_CYAN LT_RED LT_MAGENTA YELLOW WHITE""");

    /** Those that only some versions have. */
    private static final List<Definition> OTHERS = List.of(
            Definition.of("unknownWord", Kind.VAR, 9, List.of()),
            Definition.of("egoOnWater", Kind.FLAG, 0, List.of()),
            Definition.of("forceAutoloop", Kind.FLAG, 20, List.of()));

    public static final List<Definition> ALL = Stream.of(
                    VARS, FLAGS, OBJECTS, STRINGS, EDGES, DIRECTIONS, MONITORS, MACHINES, COLOURS, OTHERS)
            .flatMap(List::stream)
            .toList();

    private ReservedNames() {}

    private static List<Definition> numbered(Kind kind, String names) {
        String[] each = names.split("\\s+", -1);
        return IntStream.range(0, each.length)
                .mapToObj(number -> Definition.of(each[number], kind, number, List.of()))
                .toList();
    }
}
