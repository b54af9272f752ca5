package lamplight.scottkit.engine;

import java.util.Optional;
import lamplight.language.play.EngineListener;
import lamplight.scottkit.model.Direction;
import lamplight.scottkit.model.GameData;
import lamplight.scottkit.model.Lexicon;

/** A turn by the rules of ScottFree 1.14. */
final class ScottFreeTurnRunner extends TurnRunner {
    ScottFreeTurnRunner(ScottGame game, World world, Command.Words words, EngineListener listener) {
        super(game, world, words, listener);
    }

    @Override
    boolean answer() {
        if (words.first().isEmpty()) {
            out.println(NOT_UNDERSTOOD);
            return false;
        }
        Optional<Command> command = game.parser.understand(words);
        if (command.isEmpty()) {
            remark(() -> "The verb is not in the game's vocabulary. By ScottFree's rules, no time passes.");
            out.println(UNKNOWN_WORDS);
            return false;
        }
        obey(command.get());
        burnLight();
        return true;
    }

    private void obey(Command command) {
        Optional<Direction> direction = command.direction();
        if (direction.isPresent()) {
            remark(() ->
                    "By ScottFree's rules this is a move " + direction.get().word() + ", which no action can answer.");
            go(direction.get());
        } else if (command.verb() == Lexicon.GO && command.noun() == Lexicon.UNKNOWN) {
            remark(() -> "By ScottFree's rules, no action can answer GO without a known noun.");
            out.println("Give me a direction too.");
        } else {
            perform(command);
        }
    }

    @Override
    void get(int noun) {
        if (words.second().equalsIgnoreCase(Lexicon.ALL)) {
            getAll();
        } else if (noun == Lexicon.UNKNOWN) {
            out.println(WHAT);
        } else if (effects.findFreeHand()) {
            super.get(noun);
        }
    }

    @Override
    void drop(int noun) {
        if (words.second().equalsIgnoreCase(Lexicon.ALL)) {
            dropAll();
        } else if (noun == Lexicon.UNKNOWN) {
            out.println(WHAT);
        } else {
            super.drop(noun);
        }
    }

    private void getAll() {
        if (world.isDark()) {
            out.println("It is dark.");
            return;
        }
        boolean tookAny = false;
        for (int item : game.itemsMovedByAll) {
            if (world.placeOf(item) == world.room) {
                runActionsFor(Lexicon.GET, item);
                if (world.over || !effects.findFreeHand()) {
                    return;
                }
                moveAndList(item, GameData.CARRIED);
                tookAny = true;
            }
        }
        if (!tookAny) {
            out.println("Nothing taken.");
        }
    }

    private void dropAll() {
        boolean droppedAny = false;
        for (int item : game.itemsMovedByAll) {
            if (world.placeOf(item) == GameData.CARRIED) {
                runActionsFor(Lexicon.DROP, item);
                if (world.over) {
                    return;
                }
                moveAndList(item, world.room);
                droppedAny = true;
            }
        }
        if (!droppedAny) {
            out.println("Nothing dropped.");
        }
    }

    private void runActionsFor(int verb, int item) {
        String word = game.data.items().get(item).called().orElseThrow();
        if (actions.answer(new Command(verb, game.nouns.numberOf(word))) == ActionRunner.Outcome.ANSWERED) {
            remark(() ->
                    "By ScottFree's rules, ALL moves " + game.sources.item(item).name() + " whatever the action did.");
        }
    }

    private void moveAndList(int item, int place) {
        world.move(item, place);
        out.from(game.sources.item(item).source());
        out.println(game.data.items().get(item).text() + ": " + DONE);
    }

    /** It burns on past 0 to -1, which means for ever, so it runs out on two turns together. */
    private void burnLight() {
        if (!isLampInPlay() || world.lightLeft == GameData.NO_LIMIT) {
            return;
        }
        world.lightLeft--;
        if (world.lightLeft <= 0) {
            putLightOut();
        }
        if (world.isPresent(GameData.LIGHT_SOURCE)) {
            reportLight();
        }
    }
}
