package lamplight.project.play;

import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import lamplight.language.Analysis;
import lamplight.language.play.TurnBasedGame;
import lamplight.playtest.Replay;
import lamplight.playtest.Step;
import lamplight.playtest.Timeline;
import lamplight.playtest.plot.Outlook;
import lamplight.playtest.plot.Plot;
import lamplight.playtest.win.WinChoice;
import lamplight.project.analysis.BuiltGame;
import lamplight.project.walkthroughs.WalkthroughTexts;
import lamplight.tasks.Delay;
import lamplight.tasks.EventLoop;
import lamplight.tasks.Property;
import lamplight.tasks.Worker;

/** Says after each turn of one game's play whether it can still be won, once a walkthrough or a plot has shown how. */
public final class WinWatcher {
    /** Getting to know a new version of the game takes a core for a moment, so it waits for a pause in the typing. */
    private static final int QUIET_MILLISECONDS = 900;

    /** What is known of one turn. */
    public record Verdict(Timeline turn, Outlook.Prospect prospect) {}

    /** All that the win is taken from. */
    private record Basis(BuiltGame built, Optional<Plot.Win> plotted, WalkthroughTexts.Stamp walkthroughs) {}

    private final PlayController controller;
    private final Plotting plotting;
    private final Supplier<WalkthroughTexts> walkthroughs;
    private final Worker worker;
    private final AtomicInteger requests = new AtomicInteger();
    private final Property<Optional<Verdict>> verdict = new Property<>(Optional.empty());
    private final Property<Optional<Set<Integer>>> stepsDone = new Property<>(Optional.empty());

    // Only the worker uses these.
    private Optional<Basis> basis = Optional.empty();
    private Optional<Outlook> outlook = Optional.empty();
    private Optional<Verdict> latest = Optional.empty();

    public WinWatcher(
            PlayController controller,
            Plotting plotting,
            Property<Optional<Analysis>> analysis,
            Supplier<WalkthroughTexts> walkthroughs,
            Worker worker,
            EventLoop loop) {
        this.controller = controller;
        this.plotting = plotting;
        this.walkthroughs = walkthroughs;
        this.worker = worker;
        Delay afterTyping = loop.delay(QUIET_MILLISECONDS, this::refresh);
        controller.play().onChange(() -> {
            requests.incrementAndGet();
            if (controller
                    .play()
                    .get()
                    .filter(play -> play.arrival() == Play.Arrival.REPLAYED)
                    .isPresent()) {
                afterTyping.restart();
            } else {
                refresh();
            }
        });
        plotting.kept().onChange(this::refresh);
        // The game is analysed again whenever one of its walkthroughs is written or edited.
        analysis.onChange(afterTyping::restart);
    }

    private void refresh() {
        controller.play().get().ifPresent(play -> {
            int request = requests.incrementAndGet();
            BooleanSupplier cancelled = () -> requests.get() != request || worker.isClosed();
            Optional<Plot> plot = plotting.kept().get().map(KeptPlot::plot);
            Optional<PlayRecord> route =
                    plot.flatMap(found -> found.win().map(win -> plotting.routeOf(found.seed(), win.commands())));
            WalkthroughTexts texts = walkthroughs.get();
            worker.execute(() -> {
                Basis wanted = new Basis(play.built(), plot.flatMap(Plot::win), texts.stamp());
                if (!cancelled.getAsBoolean() && !basis.equals(Optional.of(wanted))) {
                    learn(wanted, route, texts, cancelled);
                }
                judge(play.timeline(), plot, cancelled);
            });
        });
    }

    /** What the author has picked comes first, then the walkthroughs, and then what a plot has found. */
    private void learn(Basis wanted, Optional<PlayRecord> route, WalkthroughTexts texts, BooleanSupplier cancelled) {
        TurnBasedGame game = (TurnBasedGame) wanted.built().game();
        WinChoice said = WinChoice.of(game, wanted.built().analysis().sources(), texts.byName());
        WinChoice choice = route.map(play ->
                        said.withPlay(Replay.of(game, play.seed(), play.steps()).timeline()))
                .orElse(said);
        latest = Optional.empty();
        outlook = Outlook.of(game, choice, System::nanoTime, cancelled);
        basis = Optional.of(wanted).filter(learnt -> outlook.isPresent() || !cancelled.getAsBoolean());
    }

    private void judge(Timeline turn, Optional<Plot> plot, BooleanSupplier cancelled) {
        if (cancelled.getAsBoolean()) {
            return;
        }
        Optional<Set<Integer>> done = outlook.flatMap(known -> plot.map(found -> known.stepsDone(found, turn)));
        worker.deliver(() -> stepsDone.set(done));
        Optional<Verdict> judged = latest.filter(last -> last.turn().equals(turn))
                .or(() -> outlook.filter(known -> !turn.isOver())
                        .map(known -> new Verdict(turn, known.judge(turn, cancelled))));
        latest = judged.filter(whole -> !cancelled.getAsBoolean());
        worker.deliver(() -> {
            if (!cancelled.getAsBoolean()) {
                verdict.set(judged);
            }
        });
    }

    /** It lags behind the play, and is absent if no win is known. */
    public Property<Optional<Verdict>> verdict() {
        return verdict;
    }

    /** The prospect, if it is that of the latest turn. */
    public Optional<Outlook.Prospect> prospect() {
        Optional<Timeline> turn = controller.play().get().map(Play::timeline);
        return verdict.get()
                .filter(known -> turn.equals(Optional.of(known.turn())))
                .map(Verdict::prospect);
    }

    /** Plays on to the win, and returns whether it knew how. */
    public boolean showHow() {
        if (prospect().orElse(null) instanceof Outlook.CanBeWon win) {
            controller.playIn(
                    win.commands().stream().<Step>map(Step.Command::new).toList());
            return true;
        }
        return false;
    }

    /** The ids of the steps of the latest plot's chart that the play has done. */
    public Property<Optional<Set<Integer>>> stepsDone() {
        return stepsDone;
    }
}
