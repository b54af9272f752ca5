package lamplight.playtest.explore;

import java.util.BitSet;
import lamplight.language.play.Session;
import lamplight.playtest.search.Route;
import lamplight.playtest.search.State;

/**
 * A state that has been reached. Its milestones do not change afterwards.
 *
 * @param milestones the numbers of the gains that were made on the way, whether or not they have lasted
 */
record Position(State state, BitSet milestones, long progress) {
    long rating() {
        return milestones.cardinality() + progress;
    }

    Session session() {
        return state.session();
    }

    Route route() {
        return state.route();
    }
}
