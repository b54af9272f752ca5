package lamplight.scottkit.engine;

import lamplight.language.model.Truth;

import lamplight.language.model.Logic;
import lamplight.scottkit.model.GameData;
import lamplight.language.model.Node;
import java.util.function.BiConsumer;
import java.util.List;
import java.util.stream.IntStream;
import java.util.ArrayList;
import lamplight.scottkit.model.Direction;
import java.util.Arrays;
import lamplight.language.model.StatePart;
import java.util.function.Function;
import lamplight.language.model.ModelBuilder;
import lamplight.scottkit.model.Slot;
import lamplight.language.model.Cases;
import lamplight.scottkit.model.ScottRules;
import lamplight.scottkit.model.Lexicon;

/** Models {@link TurnRunner}: every command, the lamp and the occurrences. */
final class TurnModel {
    /** An action that can only happen in a few rooms is followed in each, so that what it needs must be there too. */
    private static final int MOST_ROOMS_APART = 3;

    private final ScottGame game;
    private final List<Slot> slots;
    private final ModelBuilder model;
    private final Logic logic;
    private final WorldModel world;

    TurnModel(ScottGame game, ModelBuilder model) {
        this.game = game;
        this.slots = game.data.slots();
        this.model = model;
        this.logic = model.logic;
        this.world = new WorldModel(game, model);
    }

    void describe() {
        IntStream.range(1, game.data.rooms().size()).forEach(room -> model.allow(world.room, room));
        game.moves().phrasesByCommand().forEach(this::describeCommand);
        if (game.rules == ScottRules.SCOTTFREE) {
            describeMovingAll();
        }
        burnLight();
        for (int number : game.slotsFor(0)) {
            int chance = slots.get(number).noun();
            if (chance > 0) {
                Node comesUp = chance < Slot.ALWAYS ? Node.DICE : Node.ALWAYS;
                inEachRoomOf(number, (here, rooms) -> fire(number, logic.all(here, comesUp, holds(number, rooms).yes()), rooms));
            }
        }
        if (game.moves().idling().isEmpty()) {
            model.giveUp(Node.ALWAYS);
        }
    }

    private void describeCommand(Command command, String phrase) {
        boolean isAnswerable =
                game.rules != ScottRules.SCOTTFREE || command.direction().isEmpty();
        List<Integer> answers = isAnswerable ? slotsAnswering(command) : List.of();
        answer(phrase, Node.ALWAYS, answers);
        command.direction().ifPresent(direction -> go(direction, phrase, answers));
        if (command.verb() == Lexicon.GET || command.verb() == Lexicon.DROP) {
            moveItem(command, phrase, answers);
        }
    }

    private List<Integer> slotsAnswering(Command command) {
        return Arrays.stream(game.slotsFor(command.verb()))
                .filter(number -> !slots.get(number).isOccurrence() && slots.get(number).takesNoun(command.noun()))
                .boxed()
                .toList();
    }

    private void answer(String phrase, Node when, List<Integer> answers) {
        for (int i = 0; i < answers.size(); i++) {
            int number = answers.get(i);
            List<Integer> earlier = answers.subList(0, i);
            inEachRoomOf(number, (here, rooms) -> {
                Node answered = logic.all(when, here, holds(number, rooms).yes(), allFail(earlier, rooms));
                fire(number, model.move(phrase, answered), rooms);
            });
        }
    }

    private void inEachRoomOf(int number, BiConsumer<Node, Cases> attempt) {
        Cases anywhere = model.read(world.room);
        List<Cases.Case> possible = anywhere.all().stream()
                .filter(room -> slots.get(number).checks().stream().allMatch(check -> allows(check, room.value())))
                .toList();
        if (possible.size() > MOST_ROOMS_APART) {
            attempt.accept(Node.ALWAYS, anywhere);
        } else {
            possible.forEach(room -> attempt.accept(room.when(), Cases.of(room.value())));
        }
    }

    private boolean allows(Slot.Check check, long room) {
        return switch (check.condition()) {
            case AT -> check.argument() == room;
            case HERE -> world.placeOf(check.argument()).has(room);
            case PRESENT ->
                world.placeOf(check.argument()).has(room)
                        || world.placeOf(check.argument()).has(GameData.CARRIED);
            default -> true;
        };
    }

    private Truth holds(int number, Cases rooms) {
        return logic.anyOf(slots.get(number).checks().stream()
                        .map(check -> world.holds(check, rooms).not())
                        .toList())
                .not();
    }

    private Node allFail(List<Integer> numbers, Cases rooms) {
        return logic.all(
                numbers.stream().map(number -> holds(number, rooms).no()).toList());
    }

    private void fire(int number, Node when, Cases rooms) {
        EffectsModel effects = new EffectsModel(world, rooms);
        effects.applyAll(when, number, false);
        if (slots.get(number).effects().contains(Slot.Effect.CONTINUE)) {
            for (int next = number + 1; next < slots.size() && slots.get(next).isContinuation(); next++) {
                Node holds = holds(next, effects.rooms()).yes();
                effects.applyAll(logic.all(when, holds), next, !holds.isAlways());
            }
        }
    }

    /** A fall in the dark is left out, because no player has to risk one. */
    private void go(Direction direction, String phrase, List<Integer> answers) {
        for (Cases.Case room : model.read(world.room).all()) {
            int from = (int) room.value();
            int to = game.data.hasRoom(from) ? game.data.rooms().get(from).exit(direction) : GameData.NOWHERE;
            if (to != GameData.NOWHERE) {
                model.set(model.move(phrase, logic.all(room.when(), allFail(answers, Cases.of(from)))), world.room, to);
            }
        }
    }

    /** Of the items that share a noun, the first that is there is moved. */
    private void moveItem(Command command, String phrase, List<Integer> answers) {
        List<Node> earlier = new ArrayList<>();
        for (int item : game.itemsCalled(command.noun())) {
            Node isFirst = logic.reading(earlier);
            move(command.verb(), item, phrase, rooms -> logic.all(isFirst, allFail(answers, rooms)));
            earlier.add(logic.reading(world.placeOf(item)));
        }
    }

    private void move(int verb, int item, String phrase, Function<Cases, Node> isAllowedIn) {
        Cases place = world.placeOf(item);
        Node hasFreeHand = world.handsAreFull().no();
        for (Cases.Case room : model.read(world.room).all()) {
            Cases here = Cases.of(room.value());
            Node isThere = verb == Lexicon.GET
                    ? logic.all(place.when(room.value()), hasFreeHand)
                    : place.when(GameData.CARRIED);
            if (!isThere.isNever()) {
                Node moved = model.move(phrase, logic.all(room.when(), isThere, isAllowedIn.apply(here)));
                world.move(moved, item, verb == Lexicon.GET ? Cases.of(GameData.CARRIED) : here);
            }
        }
    }

    /** ALL runs the actions for each item, and then moves it whatever they did, even to another room. */
    private void describeMovingAll() {
        Node isLit = logic.reading(world.flag(GameData.DARK_FLAG), world.placeOf(GameData.LIGHT_SOURCE));
        for (int verb : List.of(Lexicon.GET, Lexicon.DROP)) {
            Node isAllowed = verb == Lexicon.GET ? isLit : Node.ALWAYS;
            game.moves().movingAll(verb).ifPresent(phrase -> {
                for (int item : game.itemsMovedByAll) {
                    String word = game.data.items().get(item).called().orElseThrow();
                    Node isThere = verb == Lexicon.GET
                            ? world.isHere(item, model.read(world.room)).yes()
                            : world.placeOf(item).when(GameData.CARRIED);
                    List<Integer> answers = slotsAnswering(new Command(verb, game.nouns.numberOf(word)));
                    answer(phrase, logic.all(isAllowed, isThere), answers);
                    move(verb, item, phrase, rooms -> isAllowed);
                }
            });
        }
    }

    private void burnLight() {
        if (game.data.header().lightTime() != GameData.NO_LIMIT) {
            StatePart lightLeft = new ScottParts.LightLeft();
            Node burns = logic.is(world.placeOf(GameData.LIGHT_SOURCE), GameData.NOWHERE).no();
            model.set(burns, lightLeft, 0);
            world.setFlag(logic.all(burns, model.readUnfollowed(lightLeft)), GameData.LIGHT_OUT_FLAG, true);
        }
    }
}
