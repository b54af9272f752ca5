package lamplight.map;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;

/**
 * Rooms that compass exits hold together, and that move as one.
 *
 * @param cells where each room stands within the cluster
 * @param ground the cells that its rooms and its straight links cover
 */
record Cluster(Map<Integer, Cell> cells, List<Cell> ground) {
    Cell cellOf(int room) {
        return requireNonNull(cells.get(room));
    }
}
