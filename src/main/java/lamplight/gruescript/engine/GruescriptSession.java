package lamplight.gruescript.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import lamplight.gruescript.syntax.Phrase;
import lamplight.gruescript.syntax.Value;
import lamplight.language.play.EngineListener;
import lamplight.language.play.Inspector;
import lamplight.language.play.Output;
import lamplight.language.play.Probe;
import lamplight.language.play.Scene;
import lamplight.language.play.Session;
import lamplight.language.play.Turn;
import lamplight.language.play.Tweak;
import lamplight.text.Html;
import lamplight.text.UnreadableException;

/** One play of a Gruescript game. */
public final class GruescriptSession implements Session {
    private final GruescriptGame game;
    private World world;
    private List<Offer> offers;
    private EngineListener listener = EngineListener.NONE;

    GruescriptSession(GruescriptGame game, World world, List<Offer> offers) {
        this.game = game;
        this.world = world;
        this.offers = offers;
    }

    public World world() {
        return world;
    }

    private Turn run(Function<TurnRunner, Turn> play) {
        TurnRunner runner = new TurnRunner(new TurnContext(game, world, listener));
        Turn turn = play.apply(runner);
        offers = runner.offers();
        return turn;
    }

    @Override
    public Turn begin() {
        return run(TurnRunner::begin);
    }

    @Override
    public Turn play(String command) {
        Optional<Offer> offer = offerFor(command);
        if (offer.isEmpty()) {
            return remark(Html.escape(command), "That is not on offer.");
        }
        return run(runner -> runner.play(offer.get()));
    }

    private Optional<Offer> offerFor(String command) {
        for (Offer offer : offers) {
            if (offer.isCommand(command)) {
                return Optional.of(offer);
            }
        }
        return Optional.empty();
    }

    @Override
    public boolean offers(String command) {
        return offerFor(command).isPresent();
    }

    @Override
    public Turn undone(Optional<Turn> turn) {
        TurnContext context = new TurnContext(game, world.copy(), EngineListener.NONE);
        Phrase phrase = turn.isPresent() ? Phrase.UNDONE : Phrase.CANT_UNDO;

        Value echo = Value.of(turn.map(Turn::echo).orElse(""));
        return remark(
                context.orElse(() -> context.expander.phrase(Phrase.UNDO), Phrase.UNDO.english()),
                context.orElse(() -> context.expander.expand(game.header().phrase(phrase), echo), phrase.english()));
    }

    private static Turn remark(String echo, String html) {
        return new Turn(echo, List.of(new Output.Paragraph(Output.Role.TEXT, html, Optional.empty())), false);
    }

    @Override
    public void watch(EngineListener newListener) {
        listener = newListener;
    }

    @Override
    public Scene scene() {
        return new SceneBuilder(game, world.copy(), offers).build();
    }

    @Override
    public boolean isOver() {
        return world.over;
    }

    @Override
    public Session copy() {
        return new GruescriptSession(game, world.copy(), offers);
    }

    @Override
    public String save() {
        return SavedGame.write(game, world);
    }

    @Override
    public Turn restore(String saved) throws UnreadableException {
        World restored = SavedGame.read(saved, game, world.random);
        restored.loggedOnce = world.loggedOnce;
        world = restored;
        return run(runner -> runner.resume("restore"));
    }

    @Override
    public String place() {
        return world.nameOf(world.room).text();
    }

    @Override
    public Inspector inspector() {
        return new GruescriptInspector(game, world, offers);
    }

    @Override
    public Turn tweak(Tweak tweak) {
        World before = world.copy();
        try {
            return run(runner -> runner.tweak(tweak));
        } catch (GameFaultException failure) {
            world = before;
            return Turn.refusal(tweak, failure.getMessage());
        }
    }

    @Override
    public Probe probe() {
        return new GruescriptProbe(game, world, offers);
    }
}
