package lamplight.playtest.explore;

import java.util.ArrayList;
import java.util.List;
import lamplight.language.play.EngineListener;
import lamplight.language.play.Session;

/** Lists the behaviours that fire in a session. */
public final class Firings implements EngineListener {
    private final List<Integer> fired = new ArrayList<>();

    private Firings() {}

    /** From now on. */
    public static Firings during(Session session) {
        Firings firings = new Firings();
        session.watch(firings);
        return firings;
    }

    @Override
    public void fired(int behaviour, boolean isWhole) {
        fired.add(behaviour);
    }

    public List<Integer> all() {
        return fired;
    }

    /** Negative if none has. */
    int last() {
        return fired.isEmpty() ? -1 : fired.get(fired.size() - 1);
    }
}
