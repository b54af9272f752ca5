package lamplight.playtest.random;

import java.util.List;
import java.util.Set;

/** Gives a game keywords from a table: first its own share of the table, and then any. */
final class KeywordSupply<K> {
    private final Choices choices;
    private final List<K> table;
    private final List<K> common;
    private final int share;
    private int given;

    /** A rare keyword is only ever part of a share, and only in every other round of the table. */
    KeywordSupply(Choices choices, List<K> table, int share, Set<? extends K> rare) {
        this.choices = choices;
        this.table = table;
        this.common = table.stream().filter(keyword -> !rare.contains(keyword)).toList();
        this.share = share;
    }

    boolean hasShareLeft() {
        return given < share;
    }

    K next() {
        if (!hasShareLeft()) {
            return choices.any(common);
        }
        long position = choices.seed * share + given++;
        long round = position / table.size();
        K keyword = new Choices(round, 0).shuffled(table).get((int) (position % table.size()));
        return round % 2 == 0 || common.contains(keyword) ? keyword : choices.any(common);
    }
}
