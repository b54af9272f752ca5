package lamplight.scottkit.engine;

import lamplight.language.model.Counts;
import lamplight.language.model.Hashes;
import lamplight.language.model.ModelledState;
import lamplight.language.model.PlacePart;
import lamplight.language.model.RoomPart;
import lamplight.language.model.StatePart;
import lamplight.language.model.UnfollowedPart;
import lamplight.scottkit.model.GameData;

/** The parts of a world, for its model. */
final class ScottParts {
    private ScottParts() {}

    private static World worldOf(ModelledState state) {
        return ((ScottSession) state).world();
    }

    record PlayersRoom(ScottGame game) implements RoomPart {
        @Override
        public long valueIn(ModelledState state) {
            return worldOf(state).room;
        }

        @Override
        public String nameOfRoom(long room) {
            return game.sources.room((int) room).name();
        }
    }

    record ItemPlace(ScottGame game, int item) implements PlacePart {
        @Override
        public long valueIn(ModelledState state) {
            return worldOf(state).placeOf(item);
        }

        @Override
        public boolean meansCarried(long place) {
            return place == GameData.CARRIED;
        }

        @Override
        public boolean meansGone(long place) {
            return place == GameData.NOWHERE;
        }

        @Override
        public String name() {
            return "the " + game.sources.item(item).name().replace('_', ' ');
        }

        @Override
        public String nameOfRoom(long room) {
            return game.sources.room((int) room).name();
        }
    }

    record Flag(int number) implements StatePart {
        @Override
        public long valueIn(ModelledState state) {
            return worldOf(state).flag(number) ? 1 : 0;
        }

        @Override
        public String name() {
            return "flag " + number;
        }

        @Override
        public String describe(long value) {
            if (number == GameData.LIGHT_OUT_FLAG && value == 1) {
                return "the light has run out";
            }
            return name() + (value == 1 ? " is set" : " is clear");
        }

        @Override
        public String describeLoss(long value) {
            return (value == 1 ? "nothing can set " : "nothing can clear ") + name();
        }
    }

    /** The backup room, or one of the stored rooms. */
    record StoredRoom(ScottGame game, int store) implements StatePart {
        static final int BACKUP = -1;

        @Override
        public long valueIn(ModelledState state) {
            World world = worldOf(state);
            return store == BACKUP ? world.backupRoom : world.storedRooms[store];
        }

        @Override
        public String name() {
            return store == BACKUP ? "the backup room" : "stored room " + store;
        }

        @Override
        public String describe(long room) {
            return name() + " is " + game.sources.room((int) room).name();
        }

        @Override
        public String describeLoss(long room) {
            return "nothing can make " + name() + " "
                    + game.sources.room((int) room).name();
        }
    }

    /** The counter of a game that has only one. */
    record Counter() implements StatePart {
        @Override
        public long valueIn(ModelledState state) {
            return worldOf(state).counter;
        }

        @Override
        public long modelled(long value) {
            return Counts.modelled(value);
        }

        @Override
        public String name() {
            return "the counter";
        }

        @Override
        public String describe(long value) {
            return "the counter is " + Counts.describe(value);
        }

        @Override
        public String describeLoss(long value) {
            return "nothing can make the counter " + Counts.describe(value);
        }
    }

    /** The counters of a game that swaps them about, all as one. */
    record AllCounters() implements UnfollowedPart {
        @Override
        public long valueIn(ModelledState state) {
            long value = worldOf(state).counter;
            for (int stored : worldOf(state).storedCounters) {
                value = Hashes.add(value, stored);
            }
            return value;
        }

        @Override
        public String name() {
            return "a counter";
        }
    }

    record LightLeft() implements UnfollowedPart {
        @Override
        public long valueIn(ModelledState state) {
            return worldOf(state).lightLeft;
        }

        @Override
        public String name() {
            return "the light that is left";
        }
    }
}
