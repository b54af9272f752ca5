package lamplight.playtest;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import lamplight.language.Language;
import lamplight.language.play.EngineListener;
import lamplight.language.play.Output;
import lamplight.language.play.Rules;
import lamplight.language.play.Turn;
import lamplight.language.play.TurnBasedGame;
import lamplight.text.Characters;

/**
 * A play that was kept, with what the game printed.
 *
 * @param language the name of the game's language, or nothing for a plain list of commands
 * @param rules those that it was played by, or none if it follows the game's
 * @param score the final score, if it was recorded
 * @param ending where in the source the game ended, if that was recorded
 * @param entries the start, and then each step
 */
public record Walkthrough(
        String language,
        Optional<Rules> rules,
        long seed,
        OptionalLong score,
        Optional<EndingName> ending,
        List<Entry> entries) {
    static final String GAME_OVER = "[The game is over]";

    /**
     * A step and its output.
     *
     * @param comments the lines that the author wrote above it
     */
    public record Entry(List<String> comments, Step step, List<String> output) {
        Entry withOutputOf(Timeline turn) {
            return new Entry(comments, step, outputOf(turn));
        }
    }

    /** A score of 0 is not recorded, because most games that have it keep no score. */
    public static Walkthrough of(Language language, Timeline timeline) {
        return of(language.name(), timeline, Turn::plainText).withEnding(EndingName.of(timeline));
    }

    /** A play without the name of its ending, given what takes the markup out of a turn. */
    public static Walkthrough of(String language, Timeline timeline, Function<Turn, String> plainText) {
        List<Entry> entries = timeline.history().stream()
                .map(turn -> new Entry(List.of(), turn.step(), outputOf(turn, plainText.apply(turn.turn()))))
                .toList();
        OptionalLong score = timeline.score() == 0 ? OptionalLong.empty() : OptionalLong.of(timeline.score());
        return new Walkthrough(language, timeline.game().rules(), timeline.seed(), score, Optional.empty(), entries);
    }

    /** Only the steps of a play. */
    public static Walkthrough withoutOutput(long seed, List<Step> steps) {
        List<Entry> entries = Stream.concat(Stream.of(new Step.Begin()), steps.stream())
                .map(step -> new Entry(List.of(), step, List.of()))
                .toList();
        return new Walkthrough("", Optional.empty(), seed, OptionalLong.empty(), Optional.empty(), entries);
    }

    static List<String> outputOf(Timeline turn) {
        return outputOf(turn, turn.turn().plainText());
    }

    /** Blank lines and outer blanks are left out, so that an editor that trims them breaks nothing. */
    private static List<String> outputOf(Timeline turn, String printed) {
        Stream<String> faults = turn.turn().logs().stream()
                .filter(Output.Log::isFault)
                .map(fault -> "[Fault: " + fault.message() + "]");
        Stream<String> ending = turn.isOver() ? Stream.of(GAME_OVER) : Stream.empty();
        return Stream.concat(Stream.of(printed), Stream.concat(faults, ending))
                .flatMap(Characters::lines)
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
    }

    public List<Step> steps() {
        return entries.stream().skip(1).map(Entry::step).toList();
    }

    List<String> lastOutput() {
        return entries.get(entries.size() - 1).output();
    }

    boolean endsTheGame() {
        return lastOutput().contains(GAME_OVER);
    }

    /** Plays it by its own rules, so that a change of the game's does not pass for a change in the game. */
    public Verdict check(TurnBasedGame game, EngineListener listener, BooleanSupplier cancelled) {
        Timeline start = Timeline.begin(rules.map(game::playedBy).orElse(game), seed, listener);
        return Verdict.of(this, Replay.from(start, steps(), listener, cancelled));
    }

    /** The game's rules, if this is played by others. */
    public Optional<Rules> otherRulesOf(TurnBasedGame game) {
        return game.rules().filter(own -> rules.isPresent() && !rules.get().equals(own));
    }

    public Walkthrough withRules(Rules newRules) {
        return new Walkthrough(language, Optional.of(newRules), seed, score, ending, entries);
    }

    public Walkthrough withScore(long finalScore) {
        return new Walkthrough(language, rules, seed, OptionalLong.of(finalScore), ending, entries);
    }

    public Walkthrough withEnding(Optional<EndingName> name) {
        return new Walkthrough(language, rules, seed, score, name, entries);
    }

    public Walkthrough withEntries(List<Entry> changed) {
        return new Walkthrough(language, rules, seed, score, ending, changed);
    }

    /** Puts a step after a turn, and records its output. The later turns keep theirs, so that what it changes shows. */
    public Walkthrough withStepAfter(int turn, Step step, TurnBasedGame game) {
        List<Step> upToIt = new ArrayList<>(steps().subList(0, turn));
        upToIt.add(step);
        Replay replay = Replay.of(game, seed, upToIt);
        List<String> output = replay.waiting().isEmpty() ? outputOf(replay.timeline()) : List.of();
        List<Entry> changed = new ArrayList<>(entries);
        changed.add(turn + 1, new Entry(List.of(), step, output));
        return withEntries(changed);
    }

    /** The step's comments pass to the next step, or else to the one before. */
    public Walkthrough withoutTurn(int turn) {
        List<Entry> changed = new ArrayList<>(entries);
        List<String> comments = new ArrayList<>(changed.remove(turn).comments());
        int receiver = Math.min(turn, changed.size() - 1);
        Entry entry = changed.get(receiver);
        comments.addAll(receiver == turn ? comments.size() : 0, entry.comments());
        changed.set(receiver, new Entry(comments, entry.step(), entry.output()));
        return withEntries(changed);
    }

    /** Takes over the comments of another walkthrough, on the steps that the two share. */
    public Walkthrough withCommentsOf(Walkthrough other) {
        List<Entry> changed = new ArrayList<>(entries);
        int next = 0;
        for (Entry old : other.entries) {
            List<Step> ahead = changed.stream().skip(next).map(Entry::step).toList();
            int distance = ahead.indexOf(old.step());
            if (distance >= 0) {
                next += distance;
                changed.set(
                        next,
                        new Entry(old.comments(), old.step(), changed.get(next).output()));
                next++;
            }
        }
        return withEntries(changed);
    }
}
