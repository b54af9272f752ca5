package lamplight.scottkit.model;

import java.util.HashMap;
import java.util.Map;
import lamplight.language.model.Cases;
import lamplight.language.model.Logic;
import lamplight.language.model.ModelBuilder;
import lamplight.language.model.Node;
import lamplight.language.model.Truth;
import lamplight.scottkit.data.Direction;
import lamplight.scottkit.data.GameData;
import lamplight.scottkit.data.Slot;
import lamplight.scottkit.program.Cells;
import lamplight.scottkit.program.Messages;
import lamplight.scottkit.program.Program;

/** Models a turn: every command, what is built in for it, the lamp and the occurrences. */
final class TurnModel {
    private final Program program;
    private final ModelBuilder model;
    private final Logic logic;
    private final WorldModel world;
    private final Map<Long, Node> survivals = new HashMap<>();

    TurnModel(WorldModel world) {
        this.world = world;
        this.program = world.program;
        this.model = world.model;
        this.logic = model.logic;
    }

    void describe(Phrases phrases) {
        burnLight();
        Attempts anywhere = new Attempts(world, world.read(Cells.ROOM));
        for (int number : program.slotsFor(0)) {
            occur(number, anywhere);
        }
        new CommandsModel(world, phrases, roomsForCommands()).describe();
        describeTexts(phrases);
        if (phrases.idling().isEmpty()) {
            model.giveUp(Node.ALWAYS);
        }
    }

    private void describeTexts(Phrases phrases) {
        GameData data = program.data;
        Messages.routine().forEach(model::mayPrint);
        Direction.ALL.forEach(direction -> model.mayPrint(direction.title()));
        model.mayPrint(Messages.describe(GameData.Room.EMPTY));
        data.rooms().forEach(room -> model.mayPrint(Messages.describe(room)));
        data.items().forEach(item -> model.mayPrint(Messages.withQuotes(item.text())));
        if (world.printsNoun) {
            phrases.byCommand().values().forEach(line -> model.mayPrint(line.substring(line.indexOf(' ') + 1)));
        }
    }

    private void burnLight() {
        Node isInPlay =
                logic.is(world.placeOf(GameData.LIGHT_SOURCE), GameData.NOWHERE).no();
        Node burns = logic.all(isInPlay, world.read(Cells.LIGHT_LEFT).when(ScottParts.LightLeft.BURNING));
        world.write(burns, Cells.LIGHT_LEFT, Cases.of(program.isScottFree ? GameData.NO_LIMIT : 0));
        world.write(burns, program.cells.flag(GameData.LIGHT_OUT_FLAG), Cases.of(1));
    }

    private void occur(int number, Attempts attempts) {
        int chance = program.slot(number).noun();
        if (chance <= 0) {
            return;
        }
        Node comesUp = chance < Slot.ALWAYS ? Node.DICE : Node.ALWAYS;
        attempts.inEachRoomOf(number, (here, rooms) -> {
            Truth holds = attempts.holds(number, rooms);
            Node fires = logic.all(here, comesUp, holds.yes());
            Node unharmed = new ActionModel(world, fires, rooms).fire(number);
            Node survives = logic.any(holds.no(), unharmed);
            if (rooms.size() == 1 && !unharmed.equals(fires) && !survives.isNever()) {
                survivals.merge(rooms.all().get(0).value(), logic.any(survives, Node.LAST_RESORT), logic::all);
            }
        });
    }

    /** The rooms in which the player may be giving a command, which in some of them takes surviving there. */
    private Cases roomsForCommands() {
        return logic.cases(world.read(Cells.ROOM).all().stream()
                .map(room -> new Cases.Case(
                        room.value(), logic.all(room.when(), survivals.getOrDefault(room.value(), Node.ALWAYS))))
                .toList());
    }
}
