package lamplight.language.ending;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lamplight.language.model.GameModel;
import lamplight.language.play.EngineListener;
import lamplight.language.play.Fate;
import org.jspecify.annotations.Nullable;

/** What fired in one turn, and how the turn ended the game if it did. */
public final class TurnEvents implements EngineListener {
    private final List<Firing> firings = new ArrayList<>(2);
    private int ender = GameModel.BUILT_IN;
    private @Nullable Fate fate;

    @Override
    public void fired(int behaviour, boolean isWhole) {
        firings.add(new Firing(behaviour, isWhole));
    }

    @Override
    public void ended(int behaviour) {
        ender = ender == GameModel.BUILT_IN ? behaviour : ender;
    }

    @Override
    public void met(Fate met) {
        fate = met;
    }

    public List<Firing> firings() {
        return firings;
    }

    public boolean hasFired(int behaviour) {
        for (Firing firing : firings) {
            if (firing.behaviour() == behaviour) {
                return true;
            }
        }
        return false;
    }

    public Optional<Fate> fate() {
        return Optional.ofNullable(fate);
    }

    /** The turn must have ended the game. A win by the language's own rules is one ending, whichever action asks for the score. */
    public Ending ending() {
        if (fate == Fate.WON) {
            return new Ending(GameModel.BUILT_IN_WIN, fate(), Set.of());
        }
        return new Ending(ender, fate(), Set.copyOf(firings)).without(firing -> firing.behaviour() == ender);
    }
}
