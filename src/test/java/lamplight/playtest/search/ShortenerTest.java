package lamplight.playtest.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import lamplight.scottkit.ScottKit;
import lamplight.testing.Games;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShortenerTest {
    private static final State START = State.begin(Games.build(new ScottKit(), """
            action pull lever when at yard
              set_flag 1
            action open door when at hall and carried key and flag 1
              game_over
            room hall "hall"
              exit east yard
            item vase "Vase" called vase
            room yard "yard"
              exit west hall
              exit east shed
            room shed "shed"
              exit west yard
            item key "Key" called key
            """), Games.SEED);

    private final AtomicInteger turns = new AtomicInteger();

    /** It asks before each turn whether to stop. */
    private List<String> shorten(List<String> commands, int mostTurns) {
        return new Shortener(
                        START,
                        (from, rest) -> from.find(rest, State::isOver),
                        () -> turns.incrementAndGet() > mostTurns)
                .shorten(commands);
    }

    private static List<String> ramble(int length) {
        Random random = new Random(Games.SEED);
        List<String> choices = List.of("east", "west", "get vase", "drop vase", "get key", "drop key", "pull lever");
        List<String> commands = new ArrayList<>();
        random.ints(length, 0, choices.size()).mapToObj(choices::get).forEach(commands::add);
        commands.addAll(List.of("east", "east", "get key", "west", "get key", "west", "get key", "open door"));
        return commands;
    }

    @Test
    void cutsARouteOfThousandsOfTurnsInAFewReplays() {
        assertThat(shorten(ramble(3000), 100_000)).hasSize(7).contains("pull lever", "get key", "open door");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 100, 3500, 5000})
    void givesARouteThatWorksWheneverItIsStopped(int mostTurns) {
        assertThat(START.follow(shorten(ramble(3000), mostTurns)).isOver()).isTrue();
    }
}
