package lamplight.scottkit.engine;

import java.util.Optional;
import lamplight.language.play.EngineListener;
import lamplight.scottkit.data.Direction;
import lamplight.scottkit.data.GameData;
import lamplight.scottkit.data.Lexicon;
import lamplight.scottkit.program.Command;
import lamplight.scottkit.program.Messages;

/** A turn by the rules of ScottFree 1.14. */
final class ScottFreeTurnRunner extends TurnRunner {
    ScottFreeTurnRunner(ScottGame game, World world, Command.Words words, EngineListener listener) {
        super(game, world, words, listener);
    }

    @Override
    boolean answer() {
        if (words.first().isEmpty()) {
            out.println(Messages.NOT_UNDERSTOOD);
            return false;
        }
        Optional<Command> command = game.parser.understand(words);
        if (command.isEmpty()) {
            remark(() -> "The verb is not in the game's vocabulary. By ScottFree's rules, no time passes.");
            out.println(Messages.UNKNOWN_WORDS);
            return false;
        }
        obey(command.get());
        if (burnLight() && world.isPresent(GameData.LIGHT_SOURCE)) {
            reportLight();
        }
        return true;
    }

    private void obey(Command command) {
        Optional<Direction> direction = command.direction();
        if (direction.isPresent()) {
            remark(() ->
                    "By ScottFree's rules this is a move " + direction.get().word() + ", which no action can answer.");
            go(direction.get());
        } else if (!game.program.actionsMayAnswer(command)) {
            remark(() -> "By ScottFree's rules, no action can answer GO without a known noun.");
            out.println(Messages.WHICH_WAY);
        } else {
            perform(command);
        }
    }

    @Override
    void get(int noun) {
        if (words.second().equalsIgnoreCase(Lexicon.ALL)) {
            getAll();
        } else if (noun == Lexicon.UNKNOWN) {
            out.println(Messages.WHAT);
        } else if (findFreeHand()) {
            super.get(noun);
        }
    }

    @Override
    void drop(int noun) {
        if (words.second().equalsIgnoreCase(Lexicon.ALL)) {
            dropAll();
        } else if (noun == Lexicon.UNKNOWN) {
            out.println(Messages.WHAT);
        } else {
            super.drop(noun);
        }
    }

    private void getAll() {
        if (world.isDark()) {
            out.println(Messages.TOO_DARK_TO_TAKE);
            return;
        }
        boolean tookAny = false;
        for (int item : game.program.itemsMovedByAll) {
            if (world.placeOf(item) == world.room()) {
                runActionsFor(Lexicon.GET, item);
                if (world.over || !findFreeHand()) {
                    return;
                }
                moveAndList(item, GameData.CARRIED);
                tookAny = true;
            }
        }
        if (!tookAny) {
            out.println(Messages.NOTHING_TAKEN);
        }
    }

    private void dropAll() {
        boolean droppedAny = false;
        for (int item : game.program.itemsMovedByAll) {
            if (world.placeOf(item) == GameData.CARRIED) {
                runActionsFor(Lexicon.DROP, item);
                if (world.over) {
                    return;
                }
                moveAndList(item, world.room());
                droppedAny = true;
            }
        }
        if (!droppedAny) {
            out.println(Messages.NOTHING_DROPPED);
        }
    }

    private void runActionsFor(int verb, int item) {
        if (actions.answer(game.program.commandFor(verb, item)) == ActionRunner.Outcome.ANSWERED) {
            remark(() ->
                    "By ScottFree's rules, ALL moves " + game.sources.item(item).name() + " whatever the action did.");
        }
    }

    private void moveAndList(int item, int place) {
        world.move(item, place);
        out.from(game.sources.item(item).source());
        out.println(game.data.items().get(item).text() + ": " + Messages.DONE);
    }
}
