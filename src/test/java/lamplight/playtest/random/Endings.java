package lamplight.playtest.random;

import static lamplight.playtest.random.GameWriter.ALWAYS;
import static lamplight.playtest.random.GameWriter.both;
import static lamplight.playtest.random.Line.AT;
import static lamplight.playtest.random.Line.CARRYING;
import static lamplight.playtest.random.Line.CLEAR_FLAG;
import static lamplight.playtest.random.Line.END;
import static lamplight.playtest.random.Line.FLAG;
import static lamplight.playtest.random.Line.NO_FLAG;
import static lamplight.playtest.random.Line.PRINT;
import static lamplight.playtest.random.Line.SET_FLAG;

import java.util.List;

/** Makes up a game's win, and the other endings that might be taken for it. */
final class Endings {
    private static final String WIN = "Sweet victory";
    private static final int EPILOGUE = 24;

    private enum Style {
        PLAIN,
        INDIRECT_WORDS,
        SHARED_LAST_LINE,
        ON_ARRIVAL,
        EPILOGUE,
        LANGUAGES_OWN
    }

    private final Choices choices;
    private final Setting setting;
    private final GameWriter out;
    private final Style style;

    Endings(Choices choices, Setting setting, GameWriter out) {
        this.choices = choices;
        this.setting = setting;
        this.out = out;
        style = choices.any(List.of(Style.values()));
    }

    List<String> death() {
        return ending(RandomGame.DEATH);
    }

    private List<String> ending(String words) {
        return style == Style.SHARED_LAST_LINE
                ? List.of(out.line(PRINT, words), out.sharedEnding())
                : List.of(out.line(END, words));
    }

    void write(List<String> needs) {
        if (choices.oneIn(3)) {
            out.action(RandomGame.QUIT, "", List.of(), ending(choices.anyOf("Goodbye.", "As you wish.")));
        }
        if (style == Style.LANGUAGES_OWN && out.ownWin(needs)) {
            return;
        }
        switch (style) {
            case PLAIN, LANGUAGES_OWN, SHARED_LAST_LINE -> win(needs, ending(WIN + "!"));
            case INDIRECT_WORDS -> win(needs, both(out.printingIndirectly(WIN), ending("The end")));
            case ON_ARRIVAL -> winOnArrival(needs);
            case EPILOGUE -> winWithEpilogue(needs);
        }
        if (choices.oneIn(8)) {
            List<String> conditions = List.of(out.line(CARRYING, setting.item()), out.line(AT, setting.room()));
            out.action(setting.verb(), setting.thing(), conditions, ending(WIN + ", by stealth!"));
        }
        if (choices.oneIn(10)) {
            out.action(setting.verb(), Setting.GUARD, List.of(), List.of(out.line(PRINT, WIN + " is far off.")));
        }
    }

    private void win(List<String> needs, List<String> effects) {
        if (choices.oneIn(6)) {
            out.rule(choices.oneIn(3) ? 50 : ALWAYS, needs, effects);
        } else {
            out.action("finish", "", needs, effects);
        }
        out.noteWin(WIN);
    }

    /** Leaving ends the game however much has been done, and an earlier rule says whether that is a win. */
    private void winOnArrival(List<String> needs) {
        String place = needs.stream().filter(out::isPlace).findFirst().orElse(out.line(AT, setting.room()));
        out.action("finish", "", List.of(place), List.of(out.line(SET_FLAG, EPILOGUE)));
        List<String> hasLeft = List.of(out.line(FLAG, EPILOGUE));
        out.rule(ALWAYS, both(hasLeft, needs), List.of(out.line(PRINT, WIN + "!")));
        out.noteWin(WIN);
        out.rule(ALWAYS, hasLeft, List.of(out.line(END, "The end")));
    }

    /** Some epilogues are just short enough for a win, some are too long, and the player can break off a few. */
    private void winWithEpilogue(List<String> needs) {
        List<String> once = both(needs, List.of(out.line(NO_FLAG, EPILOGUE)));
        out.action("finish", "", once, List.of(out.line(PRINT, WIN + "!"), out.line(SET_FLAG, EPILOGUE)));
        out.noteWin(WIN);
        after(EPILOGUE, choices.any(List.of(1, 1, 1, 1, 2, 2, 3, 5, 6)), List.of(out.line(END, "The end")));
        if (choices.oneIn(6)) {
            List<String> calledOff = List.of(out.line(CLEAR_FLAG, EPILOGUE), out.line(CLEAR_FLAG, EPILOGUE + 1));
            out.action(setting.verb(), setting.item(), List.of(out.line(AT, setting.room())), calledOff);
        }
    }

    /** Has the effects follow so many turns after a flag is set. The next flags up count the turns. */
    void after(int flag, int turns, List<String> effects) {
        out.rule(ALWAYS, List.of(out.line(FLAG, flag + turns)), effects);
        for (int next = flag + turns; next > flag; next--) {
            out.rule(ALWAYS, List.of(out.line(FLAG, next - 1)), List.of(out.line(SET_FLAG, next)));
        }
    }
}
