package lamplight.ide;

import java.util.List;
import lamplight.ide.ui.Worker;

/**
 * The background threads. They are separate so that a slow disk or a slow game holds up nothing else.
 *
 * @param recovery copies unsaved text, which must not wait for anything
 * @param queries answers questions about a finished analysis, such as what can be typed at the caret
 * @param tester replays walkthroughs
 */
public record Workers(
        Worker disk,
        Worker recovery,
        Worker analysis,
        Worker queries,
        Worker player,
        Worker tester,
        Worker mapper,
        Worker explorer) {
    static Workers start() {
        return new Workers(
                new Worker("disk"),
                new Worker("recovery"),
                new Worker("analysis"),
                new Worker("queries"),
                new Worker("player"),
                new Worker("tester"),
                new Worker("mapper"),
                new Worker("explorer"));
    }

    void close() {
        List.of(disk, recovery, analysis, queries, player, tester, mapper, explorer)
                .forEach(Worker::close);
    }
}
