package lamplight.playtest.random;

import static lamplight.playtest.random.GameWriter.ALWAYS;
import static lamplight.playtest.random.Line.ADD;
import static lamplight.playtest.random.Line.AT;
import static lamplight.playtest.random.Line.CARRYING;
import static lamplight.playtest.random.Line.CLEAR_FLAG;
import static lamplight.playtest.random.Line.COUNT_ABOVE;
import static lamplight.playtest.random.Line.COUNT_AT_MOST;
import static lamplight.playtest.random.Line.FLAG;
import static lamplight.playtest.random.Line.GO_TO;
import static lamplight.playtest.random.Line.NOT_CARRYING;
import static lamplight.playtest.random.Line.PRINT;
import static lamplight.playtest.random.Line.PUT;
import static lamplight.playtest.random.Line.REMOVE;
import static lamplight.playtest.random.Line.SET_COUNT;
import static lamplight.playtest.random.Line.SET_FLAG;

import java.util.List;

/** Makes up what gets in the player's way: waste, clocks, bad luck, and whatever the keyword tables give. */
final class Hazards {
    private static final int FUSE = 20;

    private final Choices choices;
    private final Setting setting;
    private final GameWriter out;
    private final Endings endings;

    Hazards(Choices choices, Setting setting, GameWriter out, Endings endings) {
        this.choices = choices;
        this.setting = setting;
        this.out = out;
        this.endings = endings;
    }

    void write() {
        while (out.hasKeywordsLeft()) {
            fromTables();
        }
        if (choices.oneIn(3)) {
            String item = setting.item();
            out.action("eat", item, List.of(out.line(CARRYING, item)), List.of(out.line(REMOVE, item)));
        }
        if (setting.counting == Setting.Counting.TURNS) {
            clock();
        }
        if (choices.oneIn(10)) {
            fuse();
        }
        if (choices.oneIn(5)) {
            out.rule(25, choices.some(0, 1, this::situation), choices.oneIn(3) ? remark() : harm());
        }
        if (choices.oneIn(6)) {
            out.opening(choices.oneIn(2) ? List.of(out.line(PUT, setting.item(), setting.room())) : harm());
        }
        if (choices.oneIn(4)) {
            out.action(setting.verb(), setting.thing(), List.of(situation()), endings.death());
        }
    }

    private void fromTables() {
        List<String> conditions = choices.some(0, 1, out::anyCondition);
        List<String> effects = choices.some(1, 2, out::anyEffect);
        if (choices.oneIn(5)) {
            effects.add(out.line(choices.oneIn(3) ? CLEAR_FLAG : SET_FLAG, choices.between(1, 2)));
        }
        switch (choices.between(1, 8)) {
            case 1 ->
                out.rule(choices.oneIn(3) ? 50 : ALWAYS, GameWriter.both(conditions, List.of(situation())), effects);
            case 2 -> out.override(conditions, effects);
            default -> out.action(setting.verb(), choices.oneIn(4) ? "" : setting.thing(), conditions, effects);
        }
    }

    /** It runs from the start, or only in some situation, and it may be wound back. */
    private void clock() {
        int limit = choices.between(3, 8);
        List<String> running = choices.some(0, 1, this::situation);
        running.add(out.line(COUNT_AT_MOST, limit));
        out.rule(choices.oneIn(6) ? 50 : ALWAYS, running, List.of(out.line(ADD, 1)));
        out.rule(ALWAYS, List.of(out.line(COUNT_ABOVE, limit)), harm());
        if (choices.oneIn(4)) {
            out.action(setting.verb(), setting.item(), List.of(situation()), List.of(out.line(SET_COUNT, 0)));
        }
    }

    /** A command whose harm comes two turns later. */
    private void fuse() {
        out.action(setting.verb(), setting.thing(), List.of(), List.of(out.line(SET_FLAG, FUSE)));
        endings.after(FUSE, 2, harm());
    }

    private String situation() {
        return switch (choices.between(1, 5)) {
            case 1 -> out.line(CARRYING, setting.item());
            case 2 -> out.line(NOT_CARRYING, setting.item());
            case 3 -> out.line(FLAG, 1);
            default -> out.line(AT, choices.any(setting.rooms.subList(1, setting.rooms.size())));
        };
    }

    private List<String> remark() {
        return List.of(out.line(PRINT, "A bird sings."));
    }

    private List<String> harm() {
        return switch (choices.between(1, 6)) {
            case 1, 2 -> endings.death();
            case 3 -> List.of(out.line(GO_TO, setting.room()));
            case 4 -> List.of(out.line(CLEAR_FLAG, 1));
            default -> List.of(out.line(REMOVE, setting.item()));
        };
    }
}
