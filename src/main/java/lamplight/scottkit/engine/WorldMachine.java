package lamplight.scottkit.engine;

import java.util.List;
import java.util.Optional;
import lamplight.language.play.EngineListener;
import lamplight.language.play.Fate;
import lamplight.language.play.Output;
import lamplight.scottkit.data.GameData;
import lamplight.scottkit.program.Cells;
import lamplight.scottkit.program.Comparison;
import lamplight.scottkit.program.Machine;
import lamplight.scottkit.program.Messages;
import lamplight.scottkit.program.Results;
import lamplight.text.Span;

/** Carries out results on a world, and prints what they show. */
final class WorldMachine implements Machine {
    private final ScottGame game;
    private final World world;
    private final Transcript out;
    private final String typedNoun;
    private final EngineListener listener;
    private final Results results;
    private int slot;

    WorldMachine(ScottGame game, World world, Transcript out, String typedNoun, EngineListener listener) {
        this.game = game;
        this.world = world;
        this.out = out;
        this.typedNoun = typedNoun;
        this.listener = listener;
        this.results = new Results(game.program, this);
    }

    void run(int number) {
        int action = game.sources.slots().get(number).action();
        slot = number;
        listener.fired(action, true);
        results.run(game.program.slot(number));
        if (world.over) {
            listener.ended(action);
        }
    }

    void fall() {
        results.fall();
    }

    @Override
    public void set(int cell, int value) {
        world.set(cell, value);
    }

    @Override
    public void copy(int cell, int from) {
        world.set(cell, world.get(from));
    }

    @Override
    public void swap(int first, int second) {
        int value = world.get(first);
        copy(first, second);
        world.set(second, value);
    }

    @Override
    public void count(int amount, int floor) {
        world.set(Cells.COUNTER, Math.max(floor, world.get(Cells.COUNTER) + amount));
    }

    @Override
    public void branch(Comparison comparison, Runnable ifSo, Runnable ifNot) {
        (world.holds(comparison) ? ifSo : ifNot).run();
    }

    @Override
    public void say(String line) {
        out.println(line);
    }

    @Override
    public void tell(String line) {
        out.println(line);
    }

    @Override
    public void printNoun(String after) {
        out.print(typedNoun + after);
    }

    @Override
    public void printCounter() {
        out.print(world.get(Cells.COUNTER) + " ");
    }

    @Override
    public void look(boolean atOnce) {
        out.wantRoom();
        if (atOnce) {
            out.describe(RoomScene.describe(game, world));
        }
    }

    @Override
    public void clearScreen() {
        out.clearScreen();
    }

    @Override
    public void pause() {
        out.add(new Output.Pause(RoomScene.of(game, world)));
    }

    @Override
    public void askToSave() {
        out.add(new Output.SaveRequest(SavedGame.write(world)));
    }

    @Override
    public void listInventory() {
        List<String> carried = RoomScene.itemsAt(GameData.CARRIED, world);
        out.println(Messages.CARRYING);
        out.println((carried.isEmpty() ? Messages.NOTHING : String.join(" - ", carried)) + ".");
    }

    @Override
    public void printScore() {
        int treasures = game.data.header().treasures();
        int stored = world.treasuresStored();
        out.println(Messages.STORED + stored + Messages.RATING + (treasures > 0 ? 100 * stored / treasures : 0) + ".");
    }

    @Override
    public void meet(Fate fate) {
        listener.met(fate);
    }

    @Override
    public void endGame() {
        world.over = true;
    }

    @Override
    public boolean isOver() {
        return world.over;
    }

    @Override
    public void reach(int position) {
        Optional<Span> source = game.sources.slots().get(slot).effect(position);
        out.from(source);
        if (listener.wantsDetail()) {
            source.ifPresent(listener::reached);
        }
    }

    @Override
    public void remark(String text) {
        if (listener.wantsDetail()) {
            listener.remark(text);
        }
    }
}
