package lamplight.playtest;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lamplight.language.play.EngineListener;
import lamplight.language.play.TurnBasedGame;
import lamplight.text.Span;

/** Notes which lines of a game some plays reach. */
public final class Coverage implements EngineListener {
    private final Set<Span> reached = new HashSet<>();

    @Override
    public boolean wantsDetail() {
        return true;
    }

    @Override
    public void reached(Span line) {
        reached.add(line);
    }

    public List<Span> unreachedIn(TurnBasedGame game) {
        return game.behaviours().stream()
                .flatMap(behaviour -> behaviour.lines().stream())
                .filter(line -> !reached.contains(line))
                .toList();
    }
}
