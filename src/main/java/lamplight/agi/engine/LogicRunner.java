package lamplight.agi.engine;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import lamplight.agi.model.Action;
import lamplight.agi.model.AgiException;
import lamplight.agi.model.Bytes;
import lamplight.agi.model.Code;
import lamplight.agi.model.Flag;
import lamplight.agi.model.Logic;
import lamplight.agi.model.Var;

/** Runs logic 0 and those that it calls. It can stop between any two instructions, and go on at the next tick. */
final class LogicRunner {
    private static final int DEEPEST = 100;
    private static final int WORK_PER_TICK = 100_000;
    private static final int MOST_WORK = 10_000_000;

    /** A logic that has looked at the keys, the mouse or the clock this often in one tick is waiting for them. */
    private static final int MOST_POLLS = 200;

    /** A logic that is running. One that was loaded only for its call is unloaded after it. */
    private static final class Frame {
        private final int number;
        private final Logic logic;
        private final boolean unloadsOnReturn;
        private int next;
        private int current;

        Frame(int number, Logic logic, int start, boolean unloadsOnReturn) {
            this.number = number;
            this.logic = logic;
            this.next = start;
            this.unloadsOnReturn = unloadsOnReturn;
        }
    }

    private final MachineParts parts;
    private final State state;
    private final Runnable onBegin;
    private final Deque<Frame> frames = new ArrayDeque<>();
    private final Conditions conditions;
    private final StateActions stateActions;
    private final SpriteActions spriteActions;
    private final TextActions textActions;
    private final SystemActions systemActions;

    LogicRunner(MachineParts parts, Runnable onBegin) {
        this.onBegin = onBegin;
        this.parts = parts;
        this.state = parts.state;
        conditions = new Conditions(parts);
        stateActions = new StateActions(parts);
        spriteActions = new SpriteActions(parts);
        textActions = new TextActions(parts);
        systemActions = new SystemActions(parts);
    }

    void begin() {
        frames.clear();
        onBegin.run();
        call(0);
    }

    /** After a new room, a restart or a restore. */
    void beginAgain() {
        parts.abandoned = false;
        List.of(Var.OBJ_HIT_EDGE, Var.EDGE_OBJ_HIT, Var.UNKNOWN_WORD).forEach(each -> state.set(each, 0));
        state.set(Flag.HAVE_INPUT, false);
        begin();
    }

    /** Returns whether the scan has ended. */
    boolean proceed() {
        long limit = parts.work + WORK_PER_TICK;
        parts.polls = 0;
        while (parts.work++ < limit
                && parts.polls < MOST_POLLS
                && parts.waiting.isEmpty()
                && parts.request.isEmpty()
                && !parts.over) {
            if (parts.abandoned) {
                beginAgain();
            }
            if (frames.isEmpty()) {
                parts.work = 0;
                return true;
            }
            step(frames.element());
        }
        if (parts.polls >= MOST_POLLS
                || parts.work <= limit
                || parts.soundTimer.playing().isPresent()) {
            parts.work = 0;
        } else if (parts.work > MOST_WORK) {
            throw new AgiException(
                    "Logic " + logicNumber() + " was stopped, because its scan never ends. Is there an endless loop?");
        }
        return false;
    }

    int logicNumber() {
        return frames.isEmpty() ? 0 : frames.element().number;
    }

    /** Where the instruction that is running starts, if one is. */
    OptionalInt offset() {
        return frames.isEmpty() ? OptionalInt.empty() : OptionalInt.of(frames.element().current);
    }

    private void step(Frame frame) {
        Bytes code = frame.logic.code();
        frame.current = frame.next;
        if (frame.current == code.length()) {
            leave();
        } else if (code.u8(frame.current) == Code.JUMP) {
            frame.next += 3 + (short) code.u16(frame.current + 1);
        } else if (code.u8(frame.current) == Code.IF) {
            boolean holds = conditions.waitFor(frame.logic, frame.number, frame.current + 1);
            frame.next = conditions.end + 2 + (holds ? 0 : code.u16(conditions.end));
        } else {
            Action action = frame.logic.actionAt(frame.current);
            Call call = new Call(action, frame.number, code, frame.current, state);
            frame.next = call.end();
            perform(action, call);
        }
    }

    private void perform(Action action, Call call) {
        switch (action) {
            case RETURN -> leave();
            case CALL, CALL_F -> call(call.value(0));
            case LOAD_LOGICS, LOAD_LOGICS_F -> {
                parts.cache.logic(call.value(0));
                state.loaded.putIfAbsent(call.value(0), 0);
            }
            case SET_SCAN_START -> state.loaded.put(call.logic(), call.end());
            case RESET_SCAN_START -> state.loaded.put(call.logic(), 0);
            default -> {
                if (!stateActions.perform(action, call)
                        && !spriteActions.perform(action, call)
                        && !textActions.perform(action, call)) {
                    systemActions.perform(action, call);
                }
            }
        }
    }

    private void call(int number) {
        if (frames.size() == DEEPEST) {
            throw new AgiException(
                    "Logics called each other more than " + DEEPEST + " deep. Does one call itself for ever?");
        }
        Logic logic = parts.cache.logic(number);
        Integer start = state.loaded.putIfAbsent(number, 0);
        frames.push(new Frame(number, logic, start == null ? 0 : start, start == null));
    }

    private void leave() {
        Frame frame = frames.pop();
        if (frame.unloadsOnReturn) {
            state.loaded.remove(frame.number);
        }
    }
}
