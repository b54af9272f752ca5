package lamplight.scottkit.engine;

import java.util.List;
import java.util.OptionalInt;
import lamplight.language.play.Output;
import lamplight.scottkit.model.Direction;
import lamplight.scottkit.model.GameData;
import lamplight.scottkit.model.Lexicon;
import lamplight.scottkit.model.Result;
import lamplight.scottkit.model.Slot;

/** Plays one turn: the player's command, the lamp, the occurrences, and the room if anything asked for it. */
final class TurnRunner {
    private static final int DIM_BELOW = 25;
    private static final int DIM_WARNING_EVERY = 5;
    private static final String NOT_UNDERSTOOD = "I don't understand your command.";

    private final ScottGame game;
    private final List<Slot> slots;
    private final World world;
    private final Transcript out = new Transcript();
    private final Effects effects;

    TurnRunner(ScottGame game, World world, String typedNoun) {
        this.game = game;
        this.slots = game.data.slots();
        this.world = world;
        this.effects = new Effects(game.data, world, out, typedNoun);
    }

    List<Output> begin() {
        out.wantRoom();
        return leadUpToPrompt();
    }

    List<Output> play(Command.Words words) {
        if (words.first().isEmpty()) {
            out.println(NOT_UNDERSTOOD);
        } else {
            Command.understand(words, game)
                    .ifPresentOrElse(this::obey, () -> out.println("You use word(s) I don't know!"));
            burnLight();
        }
        return leadUpToPrompt();
    }

    private List<Output> leadUpToPrompt() {
        for (int number : game.slotsFor(0)) {
            Slot slot = slots.get(number);
            if (!world.over && conditionsHold(slot) && comesUp(slot.noun())) {
                fire(number);
            }
        }
        if (out.isRoomWanted() && !world.over) {
            out.add(new Output.RoomDescription(RoomScene.of(world).inFull()));
        }
        return out.finish();
    }

    private boolean comesUp(int chance) {
        return chance >= Slot.ALWAYS || world.dice.below(Slot.ALWAYS) < chance;
    }

    private void obey(Command command) {
        boolean matched = false;
        for (int number : game.slotsFor(command.verb())) {
            Slot slot = slots.get(number);
            if (!slot.isOccurrence() && (slot.noun() == 0 || slot.noun() == command.noun())) {
                if (conditionsHold(slot)) {
                    fire(number);
                    return;
                }
                matched = true;
            }
        }
        int noun = command.noun();
        if (command.verb() == Lexicon.GO && noun >= 1 && noun <= Direction.ALL.size()) {
            go(Direction.ALL.get(noun - 1));
        } else if (command.verb() == Lexicon.GET) {
            itemCalled(noun, world.room).ifPresent(this::take);
        } else if (command.verb() == Lexicon.DROP) {
            itemCalled(noun, GameData.CARRIED).ifPresent(this::drop);
        } else {
            out.println(matched ? "I can't do that yet." : NOT_UNDERSTOOD);
        }
    }

    private boolean conditionsHold(Slot slot) {
        List<Slot.Check> checks = slot.checks();
        for (int i = 0; i < checks.size(); i++) {
            if (!world.holds(checks.get(i))) {
                return false;
            }
        }
        return true;
    }

    private void fire(int number) {
        if (!run(slots.get(number))) {
            return;
        }
        for (int next = number + 1; next < slots.size() && slots.get(next).isContinuation(); next++) {
            if (conditionsHold(slots.get(next))) {
                run(slots.get(next));
            }
        }
    }

    /** Returns whether the slot asks to continue. */
    private boolean run(Slot slot) {
        boolean continues = false;
        for (Slot.Effect effect : slot.effects()) {
            if (world.over) {
                return false;
            }
            effects.apply(effect);
            continues |= effect.result() == Result.CONTINUE;
        }
        return continues;
    }

    private void go(Direction direction) {
        boolean dark = world.isDark();
        if (dark) {
            out.println("Dangerous to move in the dark!");
        }
        int destination = world.currentRoom().exit(direction);
        if (destination != GameData.NOWHERE) {
            world.room = destination;
            out.wantRoom();
        } else if (dark) {
            out.println("I fell down and broke my neck.");
            effects.endGame();
        } else {
            out.println("I can't go in that direction.");
        }
    }

    /** Finds the item that GET or DROP means, or says why there is none. */
    private OptionalInt itemCalled(int noun, int place) {
        for (int item : game.itemsCalled(noun)) {
            if (world.placeOf(item) == place) {
                return OptionalInt.of(item);
            }
        }
        out.println(noun == 0 ? "What ?" : "It's beyond my power to do that.");
        return OptionalInt.empty();
    }

    private void take(int item) {
        if (effects.pickUp(item)) {
            out.println("O.K.");
        }
    }

    private void drop(int item) {
        world.move(item, world.room);
        out.println("O.K.");
    }

    private void burnLight() {
        if (world.over || world.lightLeft <= 0 || world.placeOf(GameData.LIGHT_SOURCE) == GameData.NOWHERE) {
            return;
        }
        world.lightLeft--;
        if (world.lightLeft == 0) {
            out.println("Your light has run out");
            world.setFlag(GameData.LIGHT_OUT_FLAG, true);
            if (world.isDark()) {
                out.wantRoom();
            }
        } else if (world.lightLeft < DIM_BELOW && world.lightLeft % DIM_WARNING_EVERY == 0) {
            out.println("Your light is growing dim.");
        }
    }
}
