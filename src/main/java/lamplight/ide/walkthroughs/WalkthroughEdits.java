package lamplight.ide.walkthroughs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import lamplight.ide.ui.Dialogs;
import lamplight.ide.ui.Picker;
import lamplight.ide.ui.Row;
import lamplight.ide.ui.StatusMessages;
import lamplight.language.play.Rules;
import lamplight.language.play.Scene;
import lamplight.playtest.Losses;
import lamplight.playtest.Replay;
import lamplight.playtest.Step;
import lamplight.playtest.Timeline;
import lamplight.playtest.Verdict;
import lamplight.playtest.Walkthrough;
import lamplight.playtest.WalkthroughFormat;
import lamplight.project.GameProject;
import lamplight.project.walkthroughs.WalkthroughResult;
import lamplight.text.Wording;

/** Changes what a walkthrough holds. Nothing is changed on the strength of a result that is out of date. */
public record WalkthroughEdits(WalkthroughWriter writer, Dialogs dialogs, Picker picker, StatusMessages status) {
    private static final String KEEP = "Keep the Old One";

    void accept(GameProject game, WalkthroughResult shown) {
        whenUnchanged(game, shown, verdict -> {
            String question =
                    String.join(" ", verdict.losses()) + "\n\nAccepting would make that the right outcome for "
                            + Wording.quote(shown.name()) + ", so that it no longer warns you.";
            if (verdict.losses().isEmpty() || dialogs.agree("Accept a Loss?", question, "Accept Anyway", KEEP)) {
                writer.write(
                        game, shown.file(), verdict::accepted, "Accepted. What it held is among its earlier versions.");
            }
        });
    }

    /** Its recorded output stays, so that whatever the other rules change is shown as a change. */
    void switchRules(GameProject game, WalkthroughResult shown) {
        Rules rules = shown.gameRules().orElseThrow();
        whenUnchanged(
                game,
                shown,
                verdict -> writer.write(
                        game,
                        shown.file(),
                        verdict.walkthrough().withRules(rules),
                        Wording.quote(shown.name()) + " is now played by " + rules.title() + "."));
    }

    void replaceWithPlay(GameProject game, WalkthroughResult shown) {
        Timeline timeline = game.controller().play().get().orElseThrow().timeline();
        game.walkthroughs().checkAgain(shown.file(), now -> {
            Optional<Walkthrough> old = now.verdict().map(Verdict::walkthrough);
            Replay play = new Replay(timeline, List.of(), Optional.empty());
            game.playWorker()
                    .compute(
                            () -> old.map(recorded -> Losses.of(recorded, play)).orElse(List.of()), losses -> {
                                if (agreeToReplace(shown, timeline, losses)) {
                                    writer.write(
                                            game,
                                            shown.file(),
                                            language -> {
                                                Walkthrough fresh = Walkthrough.of(language, timeline);
                                                return old.map(fresh::withCommentsOf)
                                                        .orElse(fresh);
                                            },
                                            "Replaced " + shown.file().getFileName() + ".");
                                }
                            });
        });
    }

    private boolean agreeToReplace(WalkthroughResult shown, Timeline timeline, List<String> losses) {
        List<String> sentences = new ArrayList<>(losses);
        sentences.add("Replace %s with the %s of the current play? What it holds stays among its earlier versions."
                .formatted(Wording.quote(shown.name()), Wording.count(timeline.number(), "turn")));
        return dialogs.agree("Replace Walkthrough", String.join("\n\n", sentences), "Replace", KEEP);
    }

    void removeStep(GameProject game, WalkthroughResult shown, int turn) {
        whenUnchanged(game, shown, verdict -> {
            String step = Wording.quote(
                    verdict.walkthrough().entries().get(turn).step().describe());
            writer.write(game, shown.file(), verdict.walkthrough().withoutTurn(turn), "Removed " + step + ".");
        });
    }

    /** A game of buttons lists those that are on offer after that turn. */
    void insertStep(GameProject game, WalkthroughResult shown, int turn) {
        whenUnchanged(
                game,
                shown,
                verdict -> game.playWorker().compute(() -> choicesAfter(verdict, turn), choices -> {
                    Consumer<Step> insert = step -> insert(game, shown.file(), verdict, turn, step);
                    if (choices.isEmpty()) {
                        askForStep(turn).ifPresent(insert);
                        return;
                    }
                    List<Picker.Option> options = new ArrayList<>();
                    choices.forEach(command -> options.add(
                            new Picker.Option(Row.of(command), () -> insert.accept(new Step.Command(command)))));
                    options.add(new Picker.Option(
                            Row.of("Another step…"), () -> askForStep(turn).ifPresent(insert)));
                    picker.show("Insert which step after " + describe(turn) + "?", options);
                }));
    }

    private static String describe(int turn) {
        return turn == 0 ? "the start" : "turn " + turn;
    }

    private static List<String> choicesAfter(Verdict verdict, int turn) {
        List<Timeline> history = verdict.replay().timeline().history();
        if (turn >= history.size() || history.get(turn).game().typingPrompt().isPresent()) {
            return List.of();
        }
        return history.get(turn).scene().choices().stream()
                .map(Scene.Choice::command)
                .toList();
    }

    private Optional<Step> askForStep(int turn) {
        Optional<String> advice = Optional.of("Type a command, or ! and then teleport, fetch, set or run.");
        return dialogs.askForText(
                        "Insert a Step",
                        "Command to insert after " + describe(turn) + ":",
                        "",
                        text -> WalkthroughFormat.parseStep(text).isPresent() ? Optional.empty() : advice)
                .flatMap(WalkthroughFormat::parseStep);
    }

    private void insert(GameProject game, Path file, Verdict verdict, int turn, Step step) {
        game.playWorker()
                .compute(
                        () -> verdict.walkthrough()
                                .withStepAfter(
                                        turn, step, verdict.replay().timeline().game()),
                        changed ->
                                writer.write(game, file, changed, "Inserted " + Wording.quote(step.describe()) + "."));
    }

    private void whenUnchanged(GameProject game, WalkthroughResult shown, Consumer<Verdict> work) {
        game.walkthroughs().checkAgain(shown.file(), now -> {
            if (now.readsLike(shown)) {
                now.verdict().ifPresent(work);
            } else {
                status.say("Nothing was done, because the game or the walkthrough has just changed. Look at it again.");
                game.walkthroughs().refresh();
            }
        });
    }
}
