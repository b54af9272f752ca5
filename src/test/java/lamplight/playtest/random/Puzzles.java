package lamplight.playtest.random;

import static lamplight.playtest.random.Line.ADD;
import static lamplight.playtest.random.Line.AT;
import static lamplight.playtest.random.Line.BRING;
import static lamplight.playtest.random.Line.CARRYING;
import static lamplight.playtest.random.Line.COUNT_ABOVE;
import static lamplight.playtest.random.Line.COUNT_AT_MOST;
import static lamplight.playtest.random.Line.FLAG;
import static lamplight.playtest.random.Line.GONE;
import static lamplight.playtest.random.Line.GO_TO;
import static lamplight.playtest.random.Line.LYING_HERE;
import static lamplight.playtest.random.Line.NOT_CARRYING;
import static lamplight.playtest.random.Line.NO_FLAG;
import static lamplight.playtest.random.Line.PRESENT;
import static lamplight.playtest.random.Line.PRINT;
import static lamplight.playtest.random.Line.REMOVE;
import static lamplight.playtest.random.Line.SET_FLAG;
import static lamplight.playtest.random.Line.SUBTRACT;

import java.util.ArrayList;
import java.util.List;

/** Makes up a few puzzles. Each asks for things, places and what earlier ones have achieved. */
final class Puzzles {
    private enum Kind {
        SWITCH,
        HIDDEN_ITEM,
        GUARD,
        LOCKED_WAY,
        LEFT_ITEM,
        LUCK
    }

    private final Choices choices;
    private final Setting setting;
    private final GameWriter out;

    /** For each puzzle so far, a condition that holds once it is solved. */
    private final List<String> achieved = new ArrayList<>();

    Puzzles(Choices choices, Setting setting, GameWriter out) {
        this.choices = choices;
        this.setting = setting;
        this.out = out;
    }

    /** Returns what the win asks for. */
    List<String> write() {
        int count = choices.between(1, 3);
        List<Kind> kinds = choices.shuffled(List.of(Kind.values()));
        for (int number = 1; number <= count; number++) {
            achieved.add(puzzle(kinds.get(number), number));
        }
        List<String> needs = new ArrayList<>(achieved.subList(choices.between(0, count - 1) / 2, count));
        if (setting.counting == Setting.Counting.COINS) {
            needs.add(coins());
        } else if (choices.oneIn(2)) {
            needs.add(need(needs));
        }
        return needs;
    }

    private String puzzle(Kind kind, int flag) {
        return switch (kind) {
            case SWITCH -> solvedBy(out.line(SET_FLAG, flag), out.line(FLAG, flag));
            case GUARD -> solvedBy(out.line(REMOVE, Setting.GUARD), out.line(GONE, Setting.GUARD));
            case HIDDEN_ITEM -> hiddenItem();
            case LOCKED_WAY -> lockedWay(flag);
            case LEFT_ITEM -> {
                List<String> where = List.of(out.line(AT, setting.room()), out.line(LYING_HERE, setting.item()));
                out.rule(GameWriter.ALWAYS, where, List.of(out.line(SET_FLAG, flag)));
                yield out.line(FLAG, flag);
            }
            case LUCK -> {
                out.rule(30, List.of(need(), out.line(NO_FLAG, flag)), List.of(out.line(SET_FLAG, flag)));
                yield out.line(FLAG, flag);
            }
        };
    }

    private String hiddenItem() {
        String item = setting.item();
        setting.hide(item);
        List<String> conditions = choices.some(0, 1, () -> need(List.of(out.line(CARRYING, item))));
        conditions.add(out.line(choices.oneIn(3) ? NOT_CARRYING : GONE, item));
        out.action(setting.verb(), "", conditions, List.of(out.line(BRING, item)));
        return out.line(CARRYING, item);
    }

    private String lockedWay(int flag) {
        String from = setting.rooms.get(setting.rooms.size() - 2);
        String to = setting.rooms.get(setting.rooms.size() - 1);
        setting.closeWayNorth(from);
        String pass = choices.oneIn(2)
                ? out.line(CARRYING, setting.item())
                : solvedBy(out.line(SET_FLAG, flag), out.line(FLAG, flag));
        out.action(setting.verb(), "", List.of(out.line(AT, from), pass), List.of(out.line(GO_TO, to)));
        return out.line(AT, to);
    }

    /** Writes one solution or two, and returns the condition. */
    private String solvedBy(String effect, String condition) {
        for (int solutions = choices.oneIn(4) ? 2 : 1; solutions > 0; solutions--) {
            String noun = choices.oneIn(8) ? Setting.GUARD : setting.item();
            List<String> conditions = choices.some(0, 1, this::need);
            conditions.add(out.line(noun.equals(Setting.GUARD) ? PRESENT : CARRYING, noun));
            if (choices.oneIn(6)) {
                conditions.add(0, out.anyCondition());
            }
            List<String> effects = new ArrayList<>(List.of(effect));
            if (choices.oneIn(4)) {
                effects.add(choices.oneIn(2) ? out.line(REMOVE, noun) : out.anyEffect());
            }
            out.action(setting.verb(), noun, conditions, effects);
        }
        return condition;
    }

    /** Writes ways to earn coins and to spend them, and returns the price of the win. */
    private String coins() {
        if (choices.oneIn(2)) {
            List<String> conditions = List.of(need(), out.line(COUNT_AT_MOST, 2));
            out.action(setting.verb(), "", conditions, List.of(out.line(ADD, 1)));
        } else {
            for (String item : setting.items) {
                List<String> conditions = List.of(out.line(CARRYING, item), out.line(COUNT_AT_MOST, 2));
                out.action("use", item, conditions, List.of(out.line(REMOVE, item), out.line(ADD, 1)));
            }
        }
        String bought = choices.oneIn(2) ? out.line(BRING, setting.item()) : out.line(PRINT, "Cheers.");
        out.action(
                setting.verb(),
                setting.thing(),
                List.of(out.line(COUNT_ABOVE, 0)),
                List.of(out.line(SUBTRACT, 1), bought));
        return out.line(COUNT_ABOVE, choices.between(0, 1));
    }

    /** A need that is none of some others, and does not ask for the player to be in a second room. */
    private String need(List<String> others) {
        String need = need();
        boolean clashes =
                others.contains(need) || (out.isPlace(need) && others.stream().anyMatch(out::isPlace));
        return clashes ? out.line(NO_FLAG, 0) : need;
    }

    private String need() {
        if (!achieved.isEmpty() && choices.oneIn(2)) {
            return choices.any(achieved);
        }
        return choices.oneIn(2) ? out.line(AT, setting.room()) : out.line(CARRYING, setting.item());
    }
}
