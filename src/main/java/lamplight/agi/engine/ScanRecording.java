package lamplight.agi.engine;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import lamplight.language.play.Tweak;
import lamplight.text.UnreadableException;

/**
 * How things stood when a scan began, and what the player has done since. A place in one build's code means nothing
 * in another's, so a scan that is waiting or has faulted gets to a new build by being played again.
 */
final class ScanRecording {
    /** A longer wait than this is shortened, so that playing it again stays quick. */
    private static final int LONGEST_WAIT = 30 * Machine.TICKS_PER_SECOND;

    /** One that {@code isLasting} happens even if the scan now ends before it. */
    private record Event(int tick, boolean isLasting, Consumer<Machine> effect) {}

    /** It is only ever copied. */
    final MachineParts start;

    private final Deque<Event> events = new ArrayDeque<>();
    private int ticks;

    ScanRecording(MachineParts start) {
        this.start = start;
    }

    void noteTick() {
        if (ticks < LONGEST_WAIT + (events.isEmpty() ? 0 : events.getLast().tick())) {
            ticks++;
        }
    }

    void noteInput(Consumer<Machine> input) {
        events.add(new Event(ticks, false, input));
    }

    void noteChange(Tweak tweak) {
        events.add(new Event(ticks, true, machine -> {
            try {
                machine.tweak(tweak);
            } catch (UnreadableException gone) {
                // The edit has taken away the item that was fetched.
            }
        }));
    }

    /** The machine has just begun the same scan. It goes as far as the recording does, or to the scan's end. */
    void replayOn(Machine machine) {
        long cycle = machine.cycles();
        Deque<Event> left = new ArrayDeque<>(events);
        int length = Math.max(1, ticks);
        for (int tick = 0; tick <= length && machine.cycles() == cycle && !machine.isOver(); tick++) {
            while (!left.isEmpty() && left.element().tick() == tick) {
                left.remove().effect().accept(machine);
            }
            if (tick < length) {
                machine.tick();
            }
        }
        left.stream().filter(Event::isLasting).forEach(event -> event.effect().accept(machine));
    }
}
