package lamplight.playtest.plot;

import java.util.BitSet;
import lamplight.playtest.reach.Prover;
import lamplight.playtest.reach.Snapshot;

/** Says what every win has to bring about, and in what order. Facts go by their numbers. */
interface WinOrder {
    /** Whether it is proved that no win does without all of some facts. */
    boolean isNeeded(BitSet facts);

    /** The facts that a win might bring about before any of some others. It is proved that none can the rest. */
    BitSet gainableBefore(BitSet facts);

    /** As far as the model shows it. */
    static WinOrder byModel(WinGoal goal) {
        Prover prover = goal.newProver();
        Snapshot start = goal.relevant.read(goal.start);
        return new WinOrder() {
            @Override
            public boolean isNeeded(BitSet facts) {
                return prover.isOutOfReach(start, facts);
            }

            @Override
            public BitSet gainableBefore(BitSet facts) {
                return prover.gainableBefore(start, facts);
            }
        };
    }
}
