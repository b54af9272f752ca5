package lamplight.scottkit.engine;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import lamplight.language.play.EngineListener;
import lamplight.language.play.Turn;
import lamplight.scottkit.data.Direction;
import lamplight.scottkit.data.GameData;
import lamplight.scottkit.data.Lexicon;
import lamplight.scottkit.program.Cells;
import lamplight.scottkit.program.Command;
import lamplight.scottkit.program.Messages;

/**
 * Plays one turn: the player's command, the lamp, the occurrences, and the room if anything asked for it. A subclass
 * for each set of rules says how a command is answered and when the lamp burns.
 */
abstract class TurnRunner {
    private static final int DIM_BELOW = 25;
    private static final int DIM_WARNING_EVERY = 5;

    final ScottGame game;
    final World world;
    final Command.Words words;
    final Transcript out = new Transcript();
    final ActionRunner actions;

    private final WorldMachine machine;
    private final EngineListener listener;

    TurnRunner(ScottGame game, World world, Command.Words words, EngineListener listener) {
        this.game = game;
        this.world = world;
        this.words = words;
        this.listener = listener;
        this.machine = new WorldMachine(game, world, out, words.second(), listener);
        this.actions = new ActionRunner(game, world, machine, listener);
    }

    static TurnRunner of(ScottGame game, World world, String line, EngineListener listener) {
        Command.Words words = game.parser.split(line);
        return switch (game.rules) {
            case SCOTTKIT -> new ScottKitTurnRunner(game, world, words, listener);
            case SCOTTFREE -> new ScottFreeTurnRunner(game, world, words, listener);
        };
    }

    /** Answers the typed words, burns the lamp if that is due, and returns whether time has passed. */
    abstract boolean answer();

    Turn begin() {
        out.wantRoom();
        leadUpToPrompt();
        return new Turn("", out.finish());
    }

    Turn play(String echo) {
        phase("The command");
        out.from(game.sources.room(world.room()).source());
        boolean takesTime = answer();
        if (takesTime) {
            leadUpToPrompt();
        }
        return new Turn(echo, out.finish(), takesTime);
    }

    private void leadUpToPrompt() {
        phase("Occurrences");
        actions.runOccurrences();
        if (out.isRoomWanted() && !world.over) {
            out.describe(RoomScene.describe(game, world));
        }
    }

    private void phase(String title) {
        if (listener.wantsDetail()) {
            listener.phase(title);
        }
    }

    final void remark(Supplier<String> text) {
        if (listener.wantsDetail()) {
            listener.remark(text.get());
        }
    }

    /** Gives a command to the actions, and to what is built in if none of them answers it. */
    final void perform(Command command) {
        ActionRunner.Outcome outcome = actions.answer(command);
        if (outcome == ActionRunner.Outcome.ANSWERED) {
            return;
        }
        boolean matched = outcome == ActionRunner.Outcome.CONDITIONS_FAILED;
        remark(() -> matched
                ? "No action's conditions held, so only what is built in applies."
                : "No action has these words, so only what is built in applies.");
        Optional<Direction> direction = command.direction();
        if (direction.isPresent()) {
            go(direction.get());
        } else if (command.verb() == Lexicon.GET) {
            get(command.noun());
        } else if (command.verb() == Lexicon.DROP) {
            drop(command.noun());
        } else {
            out.println(matched ? Messages.NOT_YET : Messages.NOT_UNDERSTOOD);
        }
    }

    final void go(Direction direction) {
        boolean dark = world.isDark();
        if (dark) {
            out.println(Messages.DANGEROUS);
        }
        int destination = world.currentRoom().exit(direction);
        if (destination != GameData.NOWHERE) {
            if (listener.wantsDetail()) {
                Optional.ofNullable(game.sources.room(world.room()).exits().get(direction))
                        .ifPresent(listener::reached);
            }
            world.set(Cells.ROOM, destination);
            out.wantRoom();
        } else if (dark) {
            machine.fall();
        } else {
            out.println(Messages.NO_EXIT);
        }
    }

    /** The built-in GET. */
    void get(int noun) {
        OptionalInt item = itemCalled(noun, world.room());
        if (item.isPresent() && findFreeHand()) {
            world.move(item.getAsInt(), GameData.CARRIED);
            out.println(Messages.DONE);
        }
    }

    /** Returns whether the player can carry more, and says so if not. */
    final boolean findFreeHand() {
        boolean isFull = world.holds(game.program.handsAreFull);
        if (isFull) {
            out.println(Messages.TOO_MUCH);
        }
        return !isFull;
    }

    /** The built-in DROP. */
    void drop(int noun) {
        OptionalInt item = itemCalled(noun, GameData.CARRIED);
        if (item.isPresent()) {
            world.move(item.getAsInt(), world.room());
            out.println(Messages.DONE);
        }
    }

    /** Finds the item that GET or DROP means, or says why there is none. */
    private OptionalInt itemCalled(int noun, int place) {
        for (int item : game.program.itemsCalled(noun)) {
            if (world.placeOf(item) == place) {
                out.from(game.sources.item(item).source());
                return OptionalInt.of(item);
            }
        }
        out.println(noun == 0 ? Messages.WHAT : Messages.BEYOND_MY_POWER);
        return OptionalInt.empty();
    }

    /** Takes a turn from the light, and returns whether it was burning. */
    final boolean burnLight() {
        boolean burns = world.isLightBurning();
        if (burns) {
            world.set(Cells.LIGHT_LEFT, world.get(Cells.LIGHT_LEFT) - 1);
            if (world.get(Cells.LIGHT_LEFT) <= 0) {
                putLightOut();
            }
        }
        return burns;
    }

    private void putLightOut() {
        world.setFlag(GameData.LIGHT_OUT_FLAG, true);
        if (world.isDark()) {
            out.wantRoom();
        }
    }

    /** Says that the light has run out, or that it soon will. */
    final void reportLight() {
        out.from(game.sources.item(GameData.LIGHT_SOURCE).source());
        int left = world.get(Cells.LIGHT_LEFT);
        if (left <= 0) {
            out.println(Messages.LIGHT_OUT);
        } else if (left < DIM_BELOW && left % DIM_WARNING_EVERY == 0) {
            out.println(Messages.LIGHT_DIM);
        }
    }
}
