package lamplight.scottkit.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import lamplight.language.model.Cases;
import lamplight.language.model.Logic;
import lamplight.language.model.ModelBuilder;
import lamplight.language.model.Node;
import lamplight.language.model.StatePart;
import lamplight.language.model.Truth;
import lamplight.scottkit.model.Condition;
import lamplight.scottkit.model.Direction;
import lamplight.scottkit.model.GameData;
import lamplight.scottkit.model.Lexicon;
import lamplight.scottkit.model.Result;
import lamplight.scottkit.model.ScottRules;
import lamplight.scottkit.model.Slot;

/** Models {@link TurnRunner}: every command, the lamp and the occurrences. */
final class TurnModel {
    /** An action that can only happen in a few rooms is followed in each, so that what it needs must be there too. */
    private static final int MOST_ROOMS_APART = 3;

    private final ScottGame game;
    private final List<Slot> slots;
    private final ModelBuilder model;
    private final Logic logic;
    private final WorldModel world;
    private final Map<Long, Node> survivals = new HashMap<>();
    private Cases anywhere = Cases.of(0);

    TurnModel(ScottGame game, ModelBuilder model) {
        this.game = game;
        this.slots = game.data.slots();
        this.model = model;
        this.logic = model.logic;
        this.world = new WorldModel(game, model);
    }

    void describe() {
        IntStream.range(1, game.data.rooms().size()).forEach(room -> model.allow(world.room, room));
        model.expectPlaces(
                game.data.rooms().size(),
                game.data.items().stream()
                        .filter(item -> item.called().isPresent())
                        .count());
        anywhere = model.read(world.room);
        game.contents().forEach(model::mayPrint);
        model.mayPrint(Effects.GAME_OVER);
        burnLight();
        for (int number : game.slotsFor(0)) {
            int chance = slots.get(number).noun();
            if (chance > 0) {
                Node comesUp = chance < Slot.ALWAYS ? Node.DICE : Node.ALWAYS;
                inEachRoomOf(
                        number,
                        (here, rooms) -> fire(
                                number,
                                logic.all(here, comesUp, holds(number, rooms).yes()),
                                rooms));
            }
        }
        anywhere = roomsForCommands();
        game.moves().phrasesByCommand().forEach(this::describeCommand);
        if (game.rules == ScottRules.SCOTTFREE) {
            describeMovingAll();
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
                .filter(number ->
                        !slots.get(number).isOccurrence() && slots.get(number).takesNoun(command.noun()))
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
        List<Cases.Case> possible = anywhere.all().stream()
                .filter(room -> slots.get(number).checks().stream().allMatch(check -> allows(check, room.value())))
                .toList();
        if (possible.size() <= MOST_ROOMS_APART) {
            possible.forEach(room -> attempt.accept(room.when(), Cases.of(room.value())));
            return;
        }
        Node isElsewhere = Node.ALWAYS;
        for (Slot.Check check : slots.get(number).checks()) {
            // The room where an item starts is followed apart, because whatever guards it is there too.
            int home = world.startOf(check.argument());
            if (check.condition() == Condition.HERE && anywhere.has(home) && isElsewhere.isAlways()) {
                attempt.accept(anywhere.when(home), Cases.of(home));
                isElsewhere = logic.is(world.placeOf(check.argument()), home).no();
            }
        }
        attempt.accept(isElsewhere, anywhere);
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
        effects.applyAll(when, number);
        Node goesOn = has(number, Result.GAME_OVER) ? Node.NEVER : when;
        for (int next : continuationsOf(number)) {
            Cases before = effects.rooms();
            Truth holds = holds(next, before);
            effects.applyAll(logic.all(goesOn, holds.yes()), next);
            if (has(next, Result.GAME_OVER)) {
                goesOn = logic.all(goesOn, holds.no());
                effects.resumeIn(before);
            } else {
                effects.resumeIn(logic.either(holds.yes(), effects.rooms(), holds.no(), before));
            }
        }
        if (!effects.rooms().equals(rooms)) {
            model.set(goesOn, world.room, effects.rooms());
        }
        noteDanger(number, rooms, goesOn);
    }

    private boolean has(int number, Result result) {
        return slots.get(number).effects().stream().anyMatch(effect -> effect.result() == result);
    }

    private boolean kills(int number) {
        return has(number, Result.GAME_OVER) || has(number, Result.DIE);
    }

    private List<Integer> continuationsOf(int number) {
        return IntStream.range(number + 1, has(number, Result.CONTINUE) ? slots.size() : 0)
                .takeWhile(next -> slots.get(next).isContinuation())
                .boxed()
                .toList();
    }

    /** Notes how a player survives an occurrence that kills in one room. */
    private void noteDanger(int number, Cases rooms, Node goesOn) {
        boolean kills = kills(number);
        boolean mayKillLater = continuationsOf(number).stream().anyMatch(next -> has(next, Result.GAME_OVER));
        if (slots.get(number).isOccurrence() && rooms.size() == 1 && (kills || mayKillLater)) {
            Node survives = logic.any(holds(number, rooms).no(), kills ? Node.NEVER : goesOn);
            if (!survives.isNever()) {
                survivals.merge(rooms.all().get(0).value(), logic.any(survives, Node.LAST_RESORT), logic::all);
            }
        }
    }

    /** The rooms in which the player may be giving a command, which in some of them takes surviving there. */
    private Cases roomsForCommands() {
        return logic.cases(model.read(world.room).all().stream()
                .map(room -> new Cases.Case(
                        room.value(), logic.all(room.when(), survivals.getOrDefault(room.value(), Node.ALWAYS))))
                .toList());
    }

    /** A fall in the dark is left out, because no player has to risk one. */
    private void go(Direction direction, String phrase, List<Integer> answers) {
        for (Cases.Case room : anywhere.all()) {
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
        List<Node> takings = new ArrayList<>();
        for (Cases.Case room : anywhere.all()) {
            Cases here = Cases.of(room.value());
            Node isThere = logic.all(room.when(), place.when(verb == Lexicon.GET ? room.value() : GameData.CARRIED));
            Node isAllowed = isThere.isNever() ? isThere : logic.all(isThere, isAllowedIn.apply(here));
            if (verb == Lexicon.GET) {
                takings.add(isAllowed);
            } else {
                world.move(model.move(phrase, isAllowed), item, here);
            }
        }
        Node taken = model.move(
                phrase, logic.all(logic.any(takings), world.handsAreFull().no()));
        world.move(taken, item, Cases.of(GameData.CARRIED));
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
                    List<Integer> fatal = answers.stream().filter(this::kills).toList();
                    Node survives = logic.any(allFail(fatal, Cases.of(world.startOf(item))), Node.LAST_RESORT);
                    moveWithAll(
                            verb, item, model.move(phrase, logic.all(isAllowed, isThere, survives)), answers.isEmpty());
                }
            });
        }
    }

    private void moveWithAll(int verb, int item, Node when, boolean isUnanswered) {
        if (verb == Lexicon.GET) {
            world.move(logic.all(when, world.handsAreFull().no()), item, Cases.of(GameData.CARRIED));
        } else if (!isUnanswered || !game.moves().canName(item)) {
            world.move(when, item, model.read(world.room));
        }
    }

    private void burnLight() {
        if (game.data.header().lightTime() != GameData.NO_LIMIT) {
            StatePart lightLeft = new ScottParts.LightLeft();
            Node burns = logic.is(world.placeOf(GameData.LIGHT_SOURCE), GameData.NOWHERE)
                    .no();
            model.set(burns, lightLeft, 0);
            world.setFlag(logic.all(burns, model.readUnfollowed(lightLeft)), GameData.LIGHT_OUT_FLAG, true);
        }
    }
}
