package lamplight.scottkit.engine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lamplight.language.play.Behaviour;
import lamplight.language.play.Gist;
import lamplight.language.play.RandomNumbers;
import lamplight.language.play.Rules;
import lamplight.language.play.Session;
import lamplight.language.play.TurnBasedGame;
import lamplight.language.play.WrittenEnding;
import lamplight.scottkit.data.GameData;
import lamplight.scottkit.data.Lexicon;
import lamplight.scottkit.data.ScottRules;
import lamplight.scottkit.format.CompiledForms;
import lamplight.scottkit.program.Program;
import lamplight.scottkit.program.SourceMap;
import lamplight.text.UnreadableException;
import org.jspecify.annotations.Nullable;

/** A compiled game, ready to play. Its sessions share it. */
public final class ScottGame implements TurnBasedGame {
    final Program program;
    final GameData data;

    final ScottRules rules;
    final SourceMap sources;
    final CommandParser parser;
    private final GameData written;
    private final List<RoomScene> bareRooms;
    private volatile @Nullable Moves moves;

    public ScottGame(GameData written, SourceMap sources, ScottRules rules) {
        this.written = written;
        this.sources = sources;
        this.rules = rules;
        program = new Program(written, sources, rules);
        data = program.data;
        Lexicon verbs = new Lexicon(data.verbs(), data.header().wordLength(), rules);
        parser = program.isScottFree
                ? new ScottFreeCommandParser(verbs, program.nouns)
                : new ScottKitCommandParser(verbs, program.nouns);
        bareRooms = data.rooms().stream().map(RoomScene::bare).toList();
    }

    /** Only exploring needs this, so it is made when first wanted. */
    Moves moves() {
        Moves made = moves;
        if (made == null) {
            made = new Moves(this);
            moves = made;
        }
        return made;
    }

    RoomScene bareRoom(int room) {
        return data.hasRoom(room) ? bareRooms.get(room) : RoomScene.bare(GameData.Room.EMPTY);
    }

    public GameData.Header header() {
        return data.header();
    }

    /** The text of each room and item. */
    public List<String> contents() {
        return Stream.concat(
                        data.rooms().stream().map(GameData.Room::text),
                        data.items().stream().map(GameData.Item::text))
                .filter(text -> !text.isEmpty())
                .toList();
    }

    @Override
    public Session newSession(long seed) {
        return new ScottSession(this, new World(program, new RandomNumbers(seed)));
    }

    @Override
    public Optional<String> typingPrompt() {
        return Optional.of("Tell me what to do ? ");
    }

    @Override
    public List<Behaviour> behaviours() {
        return sources.actions();
    }

    @Override
    public List<WrittenEnding> endings() {
        return WrittenEndings.of(data, sources);
    }

    @Override
    public List<Gist> gists() {
        return new Gists(written, sources).all();
    }

    @Override
    public boolean fits(String saved) {
        try {
            return new PossiblePlaces(program)
                    .allow(SavedGame.read(saved, new World(program, new RandomNumbers(0)), data));
        } catch (UnreadableException e) {
            return false;
        }
    }

    @Override
    public Map<String, String> pageTexts() {
        return PageTexts.of(written, sources, rules);
    }

    @Override
    public Optional<Rules> rules() {
        return Optional.of(rules);
    }

    @Override
    public TurnBasedGame playedBy(Rules wanted) {
        return wanted instanceof ScottRules other && other != rules ? new ScottGame(written, sources, other) : this;
    }

    @Override
    public List<CompiledFile> compiled() {
        return CompiledForms.of(written);
    }
}
