package lamplight.agi.engine;

import java.util.Locale;
import java.util.stream.IntStream;
import lamplight.agi.model.Check;
import lamplight.agi.model.Code;
import lamplight.agi.model.Inventory;
import lamplight.agi.model.Logic;
import lamplight.agi.model.Var;

/** Tests a logic's conditions. */
final class Conditions {
    private final MachineParts parts;
    private final State state;

    /** Where the condition that was last tested ends. */
    int end;

    /** Whether a test has looked for something that only time or the player can bring about. */
    private boolean waited;

    Conditions(MachineParts parts) {
        this.parts = parts;
        this.state = parts.state;
    }

    /** Tests have effects, so those that cannot change the outcome are passed over. */
    boolean waitFor(Logic logic, int logicNumber, int start) {
        boolean all = true;
        boolean inGroup = false;
        boolean any = false;
        boolean negated = false;
        int at = start;
        waited = false;
        for (int code = logic.code().u8(at);
                code != Code.IF;
                code = logic.code().u8(at)) {
            if (code == Code.OR) {
                all &= !inGroup || any;
                inGroup = !inGroup;
                any = false;
            } else if (code == Code.NOT) {
                negated = !negated;
            } else if (all && !any) {
                int test = at;
                boolean passed = Check.withCode(code)
                                .filter(check -> passes(check, new Call(check, logicNumber, logic.code(), test, state)))
                                .isPresent()
                        != negated;
                any = inGroup && passed;
                all = inGroup || passed;
            }
            negated &= code == Code.NOT;
            at = code >= Code.OR ? at + 1 : logic.endOfTest(at);
            parts.work++;
        }
        end = at + 1;
        parts.polls += waited ? 1 : 0;
        return all;
    }

    private boolean passes(Check check, Call call) {
        waited |= check == Check.HAVE_KEY
                || (check.letters().startsWith("v")
                        && (isClock(call.number(0)) || (check.letters().equals("vv") && isClock(call.number(1)))));
        return switch (check) {
            case EQUALN, EQUALV -> call.value(0) == call.value(1);
            case LESSN, LESSV -> call.value(0) < call.value(1);
            case GREATERN, GREATERV -> call.value(0) > call.value(1);
            case ISSET, ISSET_V -> state.flag(call.value(0));
            case HAS -> state.roomOf(call.value(0)) == Inventory.CARRIED;
            case OBJ_IN_ROOM -> state.roomOf(call.value(0)) == call.value(1);
            case POSN -> isInBox(call, call.sprite(0).x);
            case CENTER_POSN -> isInBox(call, call.sprite(0).centre());
            case RIGHT_POSN -> isInBox(call, call.sprite(0).x + call.sprite(0).width - 1);
            case OBJ_IN_BOX ->
                isInBox(call, call.sprite(0).x) && isInBox(call, call.sprite(0).x + call.sprite(0).width - 1);
            case CONTROLLER -> parts.controllers.get(call.value(0));
            case HAVE_KEY -> haveKey();
            case SAID ->
                parts.parser.said(IntStream.range(0, call.number(0))
                        .map(word -> call.code().u16(call.at() + 2 + 2 * word))
                        .toArray());
            case COMPARE_STRINGS -> gist(state.string(call.value(0))).equals(gist(state.string(call.value(1))));
        };
    }

    private static boolean isClock(int number) {
        return number >= Var.ELAPSED_SECONDS.number() && number <= Var.ELAPSED_DAYS.number();
    }

    private static boolean isInBox(Call call, int x) {
        int y = call.sprite(0).y;
        return x >= call.value(1) && y >= call.value(2) && x <= call.value(3) && y <= call.value(4);
    }

    private boolean haveKey() {
        while (state.get(Var.LAST_CHAR) == 0 && !parts.keys.isEmpty()) {
            int key = parts.keys.remove();
            state.set(Var.LAST_CHAR, Keys.isCharacter(key) ? key : 0);
        }
        return state.get(Var.LAST_CHAR) != 0;
    }

    private static String gist(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[ \t.,;:'!-]", "");
    }
}
