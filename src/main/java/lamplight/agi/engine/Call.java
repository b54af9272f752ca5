package lamplight.agi.engine;

import lamplight.agi.model.Bytes;
import lamplight.agi.model.Operation;

/** An action or a test in a logic's code, with its arguments. */
record Call(Operation operation, int logic, Bytes code, int at, State state) {
    /** An argument as it is written: a number, or the number of a var, a flag or an object. */
    int number(int position) {
        return code.u8(at + 1 + position);
    }

    /** An argument's value: what is in it if it is a var, and otherwise its number. */
    int value(int position) {
        return operation.letters().charAt(position) == 'v' ? state.var(number(position)) : number(position);
    }

    void store(int position, int value) {
        state.setVar(number(position), value);
    }

    Sprite sprite(int position) {
        return state.sprite(value(position));
    }

    int end() {
        return at + 1 + operation.letters().length();
    }
}
