package lamplight.testing;

import java.util.function.Predicate;
import java.util.stream.IntStream;
import lamplight.agi.engine.Keys;
import lamplight.agi.engine.Machine;

/** Plays an AGI game with no clock. */
public record AgiPlayer(Machine machine) {
    private static final int MOST_TICKS = 100 * Machine.TICKS_PER_SECOND;

    /** Lets time pass until something is so. */
    public void until(Predicate<Machine> condition) {
        for (int tick = 0; !condition.test(machine); tick++) {
            if (tick == MOST_TICKS) {
                throw new AssertionError("It never came about. " + machine.fault() + " " + machine.window());
            }
            machine.tick();
        }
    }

    public void ticks(int count) {
        IntStream.range(0, count).forEach(tick -> machine.tick());
    }

    public void cycles(int count) {
        long wanted = machine.cycles() + count;
        until(running -> running.cycles() == wanted);
    }

    public void type(String text) {
        text.chars().forEach(character -> machine.press(Keys.of((char) character)));
    }

    /** Types a line, and returns the words of the window that answers it, which it then closes. */
    public String ask(String line) {
        type(line);
        machine.press(Keys.ENTER);
        return dismiss();
    }

    public String dismiss() {
        until(running -> running.window().isPresent());
        String words = machine.window().orElseThrow();
        machine.press(Keys.ENTER);
        cycles(1);
        return words;
    }

    public void walk(int key, int steps) {
        machine.press(key);
        cycles(steps);
        machine.press(Keys.STOP);
        cycles(1);
    }

    public void walkInto(int room, int key) {
        machine.press(key);
        until(running -> running.room() == room);
    }

    /** What the state panel would show for a name. */
    public String valueOf(String name) {
        return machine.inspector().facts().stream()
                .filter(fact -> fact.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("Nothing is called " + name))
                .value();
    }
}
