package lamplight.agi.engine;

import lamplight.agi.model.Action;
import lamplight.agi.model.Inventory;
import lamplight.language.play.RandomNumbers;

/** The actions on vars, flags and items. */
final class StateActions {
    private static final int LARGEST = 255;

    private final State state;
    private final RandomNumbers random;

    StateActions(MachineParts parts) {
        state = parts.state;
        random = parts.random;
    }

    /** Returns whether the action is one of these. */
    boolean perform(Action action, Call call) {
        switch (action) {
            case INCREMENT -> call.store(0, Math.min(LARGEST, call.value(0) + 1));
            case DECREMENT -> call.store(0, Math.max(0, call.value(0) - 1));
            case ASSIGNN, ASSIGNV -> call.store(0, call.value(1));
            case ADDN, ADDV -> call.store(0, call.value(0) + call.value(1));
            case SUBN, SUBV -> call.store(0, call.value(0) - call.value(1));
            case MUL_N, MUL_V -> call.store(0, call.value(0) * call.value(1));
            case DIV_N, DIV_V -> call.store(0, call.value(0) / Math.max(1, call.value(1)));
            case LINDIRECTN, LINDIRECTV -> state.setVar(call.value(0), call.value(1));
            case RINDIRECT -> call.store(0, state.var(call.value(1)));
            case RANDOM -> call.store(2, call.value(0) + random.below(Math.max(1, call.value(1) - call.value(0) + 1)));
            case SET, SET_V -> state.setFlag(call.value(0), true);
            case RESET, RESET_V -> state.setFlag(call.value(0), false);
            case TOGGLE, TOGGLE_V -> state.setFlag(call.value(0), !state.flag(call.value(0)));
            case GET, GET_F -> state.putItem(call.value(0), Inventory.CARRIED);
            case DROP -> state.putItem(call.value(0), 0);
            case PUT, PUT_F -> state.putItem(call.value(0), call.value(1));
            case GET_ROOM_F -> call.store(1, state.roomOf(call.value(0)));
            default -> {
                return false;
            }
        }
        return true;
    }
}
