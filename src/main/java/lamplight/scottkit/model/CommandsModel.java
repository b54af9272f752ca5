package lamplight.scottkit.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lamplight.language.model.Cases;
import lamplight.language.model.Logic;
import lamplight.language.model.ModelBuilder;
import lamplight.language.model.Node;
import lamplight.scottkit.data.Direction;
import lamplight.scottkit.data.GameData;
import lamplight.scottkit.data.Lexicon;
import lamplight.scottkit.program.Cells;
import lamplight.scottkit.program.Command;
import lamplight.scottkit.program.Comparison;
import lamplight.scottkit.program.Program;
import lamplight.scottkit.program.Results;

/** Models the player's commands: the actions that answer them, and what is built in for those that none answers. */
final class CommandsModel {
    private final WorldModel world;
    private final Program program;
    private final Phrases phrases;
    private final ModelBuilder model;
    private final Logic logic;
    private final Cases anywhere;
    private final Attempts attempts;
    private final Set<Integer> fatalSlots = new HashSet<>();
    private final Set<Integer> droppedByName = new HashSet<>();

    CommandsModel(WorldModel world, Phrases phrases, Cases anywhere) {
        this.world = world;
        this.program = world.program;
        this.phrases = phrases;
        this.model = world.model;
        this.logic = model.logic;
        this.anywhere = anywhere;
        this.attempts = new Attempts(world, anywhere);
    }

    void describe() {
        phrases.byCommand().forEach(this::obey);
        phrases.movingAll().forEach(this::moveAll);
    }

    private void obey(Command command, String phrase) {
        List<Integer> answers = program.slotsAnswering(command);
        answer(phrase, Node.ALWAYS, answers);
        command.direction().ifPresent(direction -> go(direction, phrase, answers));
        if (command.verb() == Lexicon.GET || command.verb() == Lexicon.DROP) {
            moveItem(command, phrase, answers);
        }
    }

    private void answer(String phrase, Node when, List<Integer> answers) {
        for (int i = 0; i < answers.size(); i++) {
            int number = answers.get(i);
            List<Integer> earlier = answers.subList(0, i);
            attempts.inEachRoomOf(number, (here, rooms) -> {
                Node holds = logic.all(when, here, attempts.holds(number, rooms).yes());
                if (!holds.isNever()) {
                    Node fires = model.move(phrase, logic.all(holds, attempts.allFailBefore(number, earlier, rooms)));
                    if (!fires.isNever()
                            && new ActionModel(world, fires, rooms).fire(number).isNever()) {
                        fatalSlots.add(number);
                    }
                }
            });
        }
    }

    private void go(Direction direction, String phrase, List<Integer> answers) {
        Node isDark = logic.all(
                world.read(program.cells.flag(GameData.DARK_FLAG)).when(1),
                world.holds(new Comparison.Here(lamp(), true), world::read).no());
        List<Node> falls = new ArrayList<>();
        for (Cases.Case room : anywhere.all()) {
            int to = program.data.room((int) room.value()).exit(direction);
            if (to != GameData.NOWHERE || !isDark.isNever()) {
                Node goes = logic.all(room.when(), attempts.allFail(answers, attempts.only(room.value())));
                if (to == GameData.NOWHERE) {
                    falls.add(goes);
                } else {
                    world.write(model.move(phrase, goes), Cells.ROOM, Cases.of(to));
                }
            }
        }
        // No player has to risk a fall, so a plan that only looks for an ending takes any other first.
        Node fall = model.move(phrase, logic.all(isDark, logic.any(falls), Node.LAST_RESORT));
        new Results(program, new ActionModel(world, fall, anywhere)).fall();
    }

    private int lamp() {
        return program.cells.item(GameData.LIGHT_SOURCE);
    }

    /** Of the items that share a noun, the first that is there is moved. */
    private void moveItem(Command command, String phrase, List<Integer> answers) {
        int[] items = program.itemsCalled(command.noun());
        List<Node> earlier = new ArrayList<>();
        for (int item : items) {
            Node isFirst = logic.reading(earlier);
            if (command.verb() == Lexicon.GET) {
                get(item, phrase, isFirst, answers);
            } else {
                drop(item, phrase, isFirst, answers);
            }
            earlier.add(logic.reading(world.placeOf(item)));
        }
        if (command.verb() == Lexicon.DROP && items.length == 1 && answers.isEmpty()) {
            droppedByName.add(items[0]);
        }
    }

    private void get(int item, String phrase, Node when, List<Integer> answers) {
        List<Node> takings = new ArrayList<>();
        for (Cases.Case place : world.placeOf(item).all()) {
            Node isThere = logic.all(anywhere.when(place.value()), place.when());
            if (!isThere.isNever()) {
                takings.add(logic.all(isThere, attempts.allFail(answers, attempts.only(place.value()))));
            }
        }
        take(
                item,
                model.move(
                        phrase,
                        logic.all(when, logic.any(takings), world.handsAreFull().no())));
    }

    private void take(int item, Node when) {
        world.write(when, program.cells.item(item), Cases.of(GameData.CARRIED));
    }

    private void drop(int item, String phrase, Node when, List<Integer> answers) {
        Node isCarried = logic.all(when, world.placeOf(item).when(GameData.CARRIED));
        if (!isCarried.isNever()) {
            for (Cases.Case room : anywhere.all()) {
                Cases here = attempts.only(room.value());
                Node drops = logic.all(isCarried, room.when(), attempts.allFail(answers, here));
                world.write(model.move(phrase, drops), program.cells.item(item), here);
            }
        }
    }

    /** ALL runs the actions for each item, and then moves it whatever they did, even to another room. */
    private void moveAll(Command all, String phrase) {
        List<Integer> ownAnswers = program.slotsAnswering(all);
        if (!phrase.equals(phrases.byCommand().get(all))) {
            answer(phrase, Node.ALWAYS, ownAnswers);
        }
        boolean isGet = all.verb() == Lexicon.GET;
        Node isAllowed = logic.all(attempts.allFail(ownAnswers, anywhere), isGet ? mayGoOnTaking() : Node.ALWAYS);
        for (int item : program.itemsMovedByAll) {
            int cell = program.cells.item(item);
            Node isThere = isGet
                    ? world.holds(new Comparison.Here(cell, false), world::read).yes()
                    : world.read(cell).when(GameData.CARRIED);
            List<Integer> answers = program.slotsAnswering(program.commandFor(all.verb(), item));
            answer(phrase, logic.all(isAllowed, isThere), answers);

            List<Integer> fatal = answers.stream().filter(fatalSlots::contains).toList();
            Node survives = attempts.allFail(fatal, attempts.only(program.cells.startOf(cell)));
            Node moves = logic.all(isAllowed, isThere, logic.any(survives, Node.LAST_RESORT));
            if (isGet) {
                take(
                        item,
                        model.move(phrase, logic.all(moves, world.handsAreFull().no())));
            } else if (!ownAnswers.isEmpty() || !answers.isEmpty() || !droppedByName.contains(item)) {
                world.write(model.move(phrase, moves), cell, world.read(Cells.ROOM));
            }
        }
    }

    /** GET ALL does not start in the dark, and stops once the player's hands are full. */
    private Node mayGoOnTaking() {
        Node isLit = logic.reading(world.read(program.cells.flag(GameData.DARK_FLAG)), world.read(lamp()));
        return logic.reading(List.of(isLit, world.handsAreFull().no()));
    }
}
