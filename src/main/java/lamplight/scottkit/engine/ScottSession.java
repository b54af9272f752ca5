package lamplight.scottkit.engine;

import java.util.List;
import lamplight.language.UnreadableException;
import lamplight.language.play.Output;
import lamplight.language.play.Scene;
import lamplight.language.play.Session;
import lamplight.language.play.Turn;
import lamplight.text.Html;

/** One play of a Scott Adams game. */
final class ScottSession implements Session {
    private final ScottGame game;
    private World world;

    ScottSession(ScottGame game, World world) {
        this.game = game;
        this.world = world;
    }

    @Override
    public Turn begin() {
        return new Turn("", new TurnRunner(game, world, "").begin());
    }

    @Override
    public Turn play(String command) {
        Command.Words words = Command.Words.of(command);
        List<Output> output = world.over ? List.of() : new TurnRunner(game, world, words.second()).play(words);
        return new Turn(Html.escape(command), output);
    }

    @Override
    public Scene scene() {
        return RoomScene.of(world);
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
    public Turn restore(String saved) throws UnreadableException {
        world = SavedGame.read(saved, world, game.data);
        return new Turn(
                "restore",
                List.of(new Output.RoomDescription(RoomScene.of(world).inFull())));
    }
}
