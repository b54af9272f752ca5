package lamplight.scottkit.program;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import lamplight.language.play.Fate;
import lamplight.scottkit.data.GameData;
import lamplight.scottkit.data.Result;
import lamplight.scottkit.data.Slot;

/** What each result means. */
public final class Results {
    private static final int LOWEST_COUNT = -1;

    private final Program program;
    private final GameData data;
    private final Cells cells;
    private final Machine machine;

    public Results(Program program, Machine machine) {
        this.program = program;
        this.data = program.data;
        this.cells = program.cells;
        this.machine = machine;
    }

    /** Carries out a slot's results, as far as the end of the game. */
    public void run(Slot slot) {
        runFrom(slot.effects(), 0);
    }

    private void runFrom(List<Slot.Effect> effects, int first) {
        for (int i = first; i < effects.size() && !machine.isOver(); i++) {
            machine.reach(i);
            if (mayLeaveItsArgument(effects, i)) {
                int position = i;
                machine.branch(program.handsAreFull, () -> goOnAfterRefusal(effects, position), () -> {
                    machine.set(cells.item(effects.get(position).first()), GameData.CARRIED);
                    runFrom(effects, position + 1);
                });
                return;
            }
            apply(effects.get(i));
        }
    }

    private void apply(Slot.Effect effect) {
        int first = effect.first();
        int item = cells.item(first);
        switch (effect.result()) {
            case PRINT -> printMessage(first);
            case PRINT_NOUN -> machine.printNoun("");
            case PRINTLN_NOUN -> machine.printNoun("\n");
            case PRINTLN -> machine.tell("");
            case PRINT_COUNTER -> machine.printCounter();
            case LOOK, LOOK2 -> machine.look(program.isScottFree);
            case INVENTORY -> machine.listInventory();
            case SCORE -> score();
            case CLEAR -> machine.clearScreen();
            case PAUSE -> machine.pause();
            case SAVE_GAME -> machine.askToSave();

            case GET ->
                machine.branch(
                        program.handsAreFull,
                        () -> machine.tell(Messages.TOO_MUCH),
                        () -> machine.set(item, GameData.CARRIED));
            case SUPERGET -> machine.set(item, GameData.CARRIED);
            case DROP -> machine.copy(item, Cells.ROOM);
            case PUT -> machine.set(item, effect.second());
            case PUT_WITH -> machine.copy(item, cells.item(effect.second()));
            case DESTROY, DESTROY2 -> machine.set(item, GameData.NOWHERE);
            case SWAP -> machine.swap(item, cells.item(effect.second()));
            case REFILL_LAMP -> refillLamp();

            case GOTO -> machine.set(Cells.ROOM, first);
            case SWAP_ROOM -> machine.swap(Cells.ROOM, Cells.BACKUP_ROOM);
            case SWAP_SPECIFIC_ROOM -> swapWithStore(Cells.ROOM, cells.storedRoom(first));
            case DIE -> die();
            case GAME_OVER -> endGame();

            case SET_FLAG -> machine.set(cells.flag(first), 1);
            case CLEAR_FLAG -> machine.set(cells.flag(first), 0);
            case SET_FLAG0 -> machine.set(cells.flag(0), 1);
            case CLEAR_FLAG0 -> machine.set(cells.flag(0), 0);
            case SET_DARK -> machine.set(cells.flag(GameData.DARK_FLAG), 1);
            case CLEAR_DARK -> machine.set(cells.flag(GameData.DARK_FLAG), 0);

            case SET_COUNTER -> machine.set(Cells.COUNTER, first);
            case ADD_TO_COUNTER -> machine.count(first, Integer.MIN_VALUE);
            case SUBTRACT_FROM_COUNTER -> machine.count(-first, LOWEST_COUNT);
            case DEC_COUNTER -> machine.count(-1, LOWEST_COUNT);
            case SELECT_COUNTER -> swapWithStore(Cells.COUNTER, cells.storedCounter(first));

            case CONTINUE, DRAW -> {}
        }
    }

    private void printMessage(int number) {
        if (number < data.messages().size()) {
            machine.say(data.messages().get(number));
        }
    }

    private void score() {
        machine.printScore();
        if (data.header().treasures() > 0) {
            machine.branch(new Comparison.Stored(data.header().treasures()), this::win, () -> {});
        }
    }

    private void win() {
        machine.meet(Fate.WON);
        machine.say(Messages.WELL_DONE);
        endGame();
    }

    private void refillLamp() {
        machine.set(Cells.LIGHT_LEFT, data.header().lightTime());
        machine.set(cells.item(GameData.LIGHT_SOURCE), GameData.CARRIED);
        machine.set(cells.flag(GameData.LIGHT_OUT_FLAG), 0);
    }

    private void swapWithStore(int cell, int store) {
        if (store != Cells.NONE) {
            machine.swap(cell, store);
        }
    }

    private void die() {
        machine.say(Messages.DEAD);
        machine.meet(Fate.DEAD);
        machine.set(cells.flag(GameData.DARK_FLAG), 0);
        machine.set(Cells.ROOM, data.rooms().size() - 1);
        machine.look(false);
    }

    /** What comes of going where there is no exit, in the dark. */
    public void fall() {
        machine.say(Messages.FELL);
        machine.meet(Fate.DEAD);
        endGame();
    }

    private void endGame() {
        machine.tell(Messages.GAME_OVER);
        machine.endGame();
    }

    /** When ScottFree refuses a {@code get}, it leaves the item's number for the next result that takes an argument. */
    private boolean mayLeaveItsArgument(List<Slot.Effect> effects, int position) {
        if (program.isScottFree && effects.get(position).result() == Result.GET) {
            for (int later = position + 1; later < effects.size(); later++) {
                if (effects.get(later).result().cells() > 0) {
                    return true;
                }
            }
        }
        return false;
    }

    private void goOnAfterRefusal(List<Slot.Effect> effects, int position) {
        Deque<Integer> arguments = new ArrayDeque<>(effects.get(position).arguments());
        List<Slot.Effect> shifted = new ArrayList<>(effects.subList(0, position + 1));
        for (Slot.Effect effect : effects.subList(position + 1, effects.size())) {
            int taken = effect.result().cells();
            if (taken == 0) {
                shifted.add(effect);
            } else {
                arguments.addAll(effect.arguments());
                int first = arguments.remove();
                shifted.add(new Slot.Effect(effect.result(), first, taken > 1 ? arguments.remove() : 0));
            }
        }
        if (!shifted.equals(effects)) {
            machine.remark(
                    "The player's hands are full. By ScottFree's rules, the next result takes the refused item's number.");
        }
        machine.tell(Messages.TOO_MUCH);
        runFrom(shifted, position + 1);
    }
}
