package lamplight.playtest.explore;

import java.util.BitSet;
import lamplight.language.play.Session;

/**
 * A state that has been reached. Neither its session nor its milestones change afterwards.
 *
 * @param milestones the numbers of the gains that were made on the way, whether or not they have lasted
 */
record Position(Session session, Route route, BitSet milestones, long progress) {
    long rating() {
        return milestones.cardinality() + progress;
    }
}
