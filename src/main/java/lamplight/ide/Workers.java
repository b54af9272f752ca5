package lamplight.ide;

import java.util.List;
import lamplight.ide.ui.Worker;

/** The background threads. They are separate so that a slow disk or a slow game holds up nothing else. */
record Workers(Worker disk, Worker analysis, Worker player) {
    static Workers start() {
        return new Workers(new Worker("disk"), new Worker("analysis"), new Worker("player"));
    }

    void close() {
        List.of(disk, analysis, player).forEach(Worker::close);
    }
}
