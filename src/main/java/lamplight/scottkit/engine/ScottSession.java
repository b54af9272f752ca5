package lamplight.scottkit.engine;

import java.util.List;
import java.util.Optional;
import lamplight.language.play.EngineListener;
import lamplight.language.play.Inspector;
import lamplight.language.play.Output;
import lamplight.language.play.Probe;
import lamplight.language.play.Scene;
import lamplight.language.play.Session;
import lamplight.language.play.Turn;
import lamplight.language.play.Tweak;
import lamplight.scottkit.program.CellValues;
import lamplight.text.Html;
import lamplight.text.UnreadableException;

/** One play of a Scott Adams game. */
final class ScottSession implements Session, CellValues {
    private final ScottGame game;
    private World world;
    private EngineListener listener = EngineListener.NONE;

    ScottSession(ScottGame game, World world) {
        this.game = game;
        this.world = world;
    }

    @Override
    public int valueOf(int cell) {
        return world.get(cell);
    }

    @Override
    public Turn begin() {
        return TurnRunner.of(game, world, "", listener).begin();
    }

    @Override
    public Turn play(String command) {
        String echo = Html.escape(command);
        return world.over
                ? new Turn(echo, List.of())
                : TurnRunner.of(game, world, command, listener).play(echo);
    }

    @Override
    public boolean offers(String command) {
        return !world.over;
    }

    @Override
    public Turn undone(Optional<Turn> turn) {
        Output said = new Output.Text(turn.isPresent() ? "Undone.\n" : "There is nothing to undo.\n", Optional.empty());
        return new Turn("undo", List.of(said, RoomScene.describe(game, world)), false);
    }

    @Override
    public void watch(EngineListener newListener) {
        listener = newListener;
    }

    @Override
    public Scene scene() {
        return RoomScene.of(game, world);
    }

    @Override
    public boolean isOver() {
        return world.over;
    }

    @Override
    public Session copy() {
        return new ScottSession(game, new World(world));
    }

    @Override
    public String save() {
        return SavedGame.write(world);
    }

    @Override
    public String saveByNames() {
        return new NamedSave(game).write(world);
    }

    @Override
    public Turn restore(String saved) throws UnreadableException {
        world = NamedSave.isOne(saved)
                ? new NamedSave(game).read(saved, world)
                : SavedGame.read(saved, world, game.data);
        return new Turn("restore", List.of(RoomScene.describe(game, world)));
    }

    @Override
    public String place() {
        return game.sources.room(world.room()).name();
    }

    @Override
    public Inspector inspector() {
        return new ScottInspector(game, world);
    }

    @Override
    public Turn tweak(Tweak tweak) {
        int room = world.room();
        try {
            new ScottInspector(game, world).apply(tweak);
        } catch (UnreadableException e) {
            return Turn.refusal(tweak, e.getMessage());
        }
        List<Output> output = world.room() == room ? List.of() : List.of(RoomScene.describe(game, world));
        return new Turn(Html.escape(tweak.describe()), output);
    }

    @Override
    public Probe probe() {
        return new ScottProbe(game, world);
    }
}
