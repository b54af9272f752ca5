package lamplight.scottkit.engine;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import lamplight.language.play.EngineListener;
import lamplight.language.play.Output;
import lamplight.scottkit.model.Direction;
import lamplight.scottkit.model.GameData;
import lamplight.scottkit.model.Lexicon;
import lamplight.scottkit.model.Result;
import lamplight.scottkit.model.Slot;
import lamplight.text.Span;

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
    private final EngineListener listener;
    private final boolean tracing;

    TurnRunner(ScottGame game, World world, String typedNoun, EngineListener listener) {
        this.listener = listener;
        this.tracing = listener.wantsDetail();
        this.game = game;
        this.slots = game.data.slots();
        this.world = world;
        this.effects = new Effects(game, world, out, typedNoun);
    }

    List<Output> begin() {
        out.wantRoom();
        return leadUpToPrompt();
    }

    List<Output> play(Command.Words words) {
        if (tracing) {
            listener.phase("The command");
        }
        out.from(game.sources.room(world.room).source());
        if (words.first().isEmpty()) {
            out.println(NOT_UNDERSTOOD);
        } else {
            Command.understand(words, game).ifPresentOrElse(this::perform, this::rejectWords);
            burnLight();
        }
        return leadUpToPrompt();
    }

    private void rejectWords() {
        if (tracing) {
            listener.remark("A word is not in the game's vocabulary, so no action was tried.");
        }
        out.println("You use word(s) I don't know!");
    }

    private List<Output> leadUpToPrompt() {
        if (tracing) {
            listener.phase("Occurrences");
        }
        for (int number : game.slotsFor(0)) {
            if (!world.over) {
                attempt(number, slots.get(number).noun());
            }
        }
        return finish();
    }

    private List<Output> finish() {
        if (out.isRoomWanted() && !world.over) {
            out.add(describeRoom(game, world));
        }
        return out.finish();
    }

    static Output describeRoom(ScottGame game, World world) {
        return new Output.RoomDescription(
                RoomScene.of(game, world).inFull(),
                game.sources.room(world.room).source());
    }

    /** Fires a slot if its conditions hold and its chance comes up. */
    private boolean attempt(int number, int chance) {
        // A continuation is tried among the occurrences too, but can never fire there.
        boolean traced = tracing && chance > 0;
        if (traced) {
            listener.trying(game.sources.slots().get(number).action(), "");
        }
        boolean holds = conditionsHold(number, traced);
        boolean fires = holds && comesUp(chance);
        if (fires) {
            fire(number);
        } else if (holds && traced) {
            listener.failed(chance + "%", "the dice said otherwise", Optional.empty());
        }
        if (traced) {
            listener.done(fires);
        }
        return fires;
    }

    private boolean comesUp(int chance) {
        return chance >= Slot.ALWAYS || world.random.below(Slot.ALWAYS) < chance;
    }

    private void perform(Command command) {
        boolean matched = false;
        for (int number : game.slotsFor(command.verb())) {
            Slot slot = slots.get(number);
            if (!slot.isOccurrence() && (slot.noun() == 0 || slot.noun() == command.noun())) {
                if (attempt(number, Slot.ALWAYS)) {
                    return;
                }
                matched = true;
            }
        }
        if (tracing) {
            listener.remark(
                    matched
                            ? "No action's conditions held, so only what is built in applies."
                            : "No action has these words, so only what is built in applies.");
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

    private boolean conditionsHold(int number, boolean traced) {
        List<Slot.Check> checks = slots.get(number).checks();
        for (int i = 0; i < checks.size(); i++) {
            boolean holds = world.holds(checks.get(i));
            if (traced) {
                trace(checks.get(i), holds, game.sources.slots().get(number).check(i));
            }
            if (!holds) {
                return false;
            }
        }
        return true;
    }

    private void trace(Slot.Check check, boolean holds, Optional<Span> source) {
        source.ifPresent(listener::reached);
        if (!holds) {
            FailureExplainer explainer = new FailureExplainer(game.sources, world);
            listener.failed(source.map(Span::text).orElse(explainer.spell(check)), explainer.valuesOf(check), source);
        }
    }

    private void fire(int number) {
        if (!run(number)) {
            return;
        }
        for (int next = number + 1; next < slots.size() && slots.get(next).isContinuation(); next++) {
            int action = game.sources.slots().get(next).action();
            boolean traced =
                    tracing && action != game.sources.slots().get(next - 1).action();
            if (traced) {
                listener.trying(action, "");
            }
            boolean holds = conditionsHold(next, traced);
            if (holds) {
                run(next);
            }
            if (traced) {
                listener.done(holds);
            }
        }
    }

    /** Returns whether the slot asks to continue. */
    private boolean run(int number) {
        SourceMap.SlotSource source = game.sources.slots().get(number);
        listener.fired(source.action());
        List<Slot.Effect> all = slots.get(number).effects();
        boolean continues = false;
        for (int i = 0; i < all.size() && !world.over; i++) {
            out.from(source.effect(i));
            if (tracing) {
                source.effect(i).ifPresent(listener::reached);
            }
            effects.apply(all.get(i));
            continues |= all.get(i).result() == Result.CONTINUE;
        }
        return continues && !world.over;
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
                out.from(game.sources.item(item).source());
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
        out.from(game.sources.item(GameData.LIGHT_SOURCE).source());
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
