package lamplight.playtest.truth;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import lamplight.language.play.EngineListener;
import lamplight.language.play.Fate;
import lamplight.language.play.Session;
import lamplight.language.play.Turn;

/**
 * What happened in a turn.
 *
 * @param whole the behaviours that ran to their ends
 * @param enders the behaviour that ended the game, and then those that called it
 */
record Events(String text, boolean takesTurn, List<Integer> whole, List<Integer> enders, Optional<Fate> fate) {
    static Events of(Session session, Function<Session, Turn> play) {
        List<Integer> whole = new ArrayList<>();
        List<Integer> enders = new ArrayList<>();
        List<Fate> fates = new ArrayList<>();
        session.watch(new EngineListener() {
            @Override
            public void fired(int behaviour, boolean isWhole) {
                if (isWhole) {
                    whole.add(behaviour);
                }
            }

            @Override
            public void ended(int behaviour) {
                enders.add(behaviour);
            }

            @Override
            public void met(Fate fate) {
                fates.add(0, fate);
            }
        });
        Turn turn = play.apply(session);
        session.watch(EngineListener.NONE);
        return new Events(
                turn.plainText(), turn.counts(), whole, enders, fates.stream().findFirst());
    }

    /** Of two turns that end the game, whether the same line ends both. Storing the treasures is one ending. */
    boolean endsAs(Events other) {
        boolean isWon = fate.equals(Optional.of(Fate.WON));
        return isWon == other.fate.equals(Optional.of(Fate.WON))
                && (isWon
                        || enders.stream()
                                .findFirst()
                                .equals(other.enders.stream().findFirst()));
    }
}
