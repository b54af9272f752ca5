package lamplight.playtest;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lamplight.language.Language;
import lamplight.language.ending.BlockName;
import lamplight.language.play.RuleChoice;
import lamplight.language.play.Rules;
import lamplight.language.play.Tweak;
import lamplight.text.Characters;
import lamplight.text.Source;
import lamplight.text.UnreadableException;
import lamplight.text.Wording;

/** Reads and writes walkthroughs. A text without the first line of one is read as a plain list of commands. */
public final class WalkthroughFormat {
    private static final String SIGNATURE = "Lamplight walkthrough, format ";
    private static final String FORMAT_WITHOUT_RULES = "1";
    private static final String FORMAT_WITH_RULES = "2";
    private static final String LANGUAGE = "language:";
    private static final String RULES = "rules:";
    private static final String SEED = "seed:";

    private static final String RESTORE = "restore";
    private static final String EDGE = "|";

    /** The score and the ending are comments to a reader that does not know of them, so they need no new format. */
    private static final String SCORE = "#: score ";

    private static final String ENDING = "#: ending ";
    private static final Pattern SCORE_LINE = Pattern.compile(SCORE + "-?[0-9]{1,18}\\s*");

    private final Source source;
    private final Optional<RuleChoice> choice;
    private final List<Walkthrough.Entry> entries = new ArrayList<>();
    private List<String> comments = new ArrayList<>();
    private String language = "";
    private Optional<Rules> rules;
    private long seed = 1;
    private OptionalLong score = OptionalLong.empty();
    private Optional<EndingName> ending = Optional.empty();
    private int lineNumber = 1;

    private WalkthroughFormat(Source source, Optional<RuleChoice> choice) {
        this.source = source;
        this.choice = choice;
        this.rules = choice.map(RuleChoice::byDefault);
    }

    /** It uses the first format whenever that will do, so that whatever reads only that one goes on working. */
    public static String write(Walkthrough walkthrough) {
        Optional<Rules> stated = walkthrough.rules().filter(rules -> !rules.isDefault());
        List<String> lines = new ArrayList<>();
        lines.add(SIGNATURE + (stated.isPresent() ? FORMAT_WITH_RULES : FORMAT_WITHOUT_RULES));
        lines.add(LANGUAGE + " " + walkthrough.language());
        stated.ifPresent(rules -> lines.add(RULES + " " + rules.word()));
        lines.add(SEED + " " + walkthrough.seed());
        walkthrough.score().ifPresent(score -> lines.add(SCORE + score));
        walkthrough.ending().ifPresent(ending -> lines.add(ENDING + BlockName.write(ending.blocks())));
        for (Walkthrough.Entry entry : walkthrough.entries()) {
            lines.add("");
            lines.addAll(entry.comments());
            lines.addAll(linesOf(entry.step()));
            entry.output().forEach(line -> lines.add("  " + line));
        }
        return String.join("\n", lines) + "\n";
    }

    private static List<String> linesOf(Step step) {
        if (step instanceof Step.Restore restore) {
            return Stream.concat(
                            Stream.of("! " + RESTORE),
                            Characters.lines(restore.saved()).map(line -> EDGE + line + EDGE))
                    .toList();
        }
        if (step instanceof Step.Begin) {
            return List.of();
        }
        return List.of(((step instanceof Step.Change ? "! " : "> ") + step.describe()).strip());
    }

    static boolean hasSignature(String text) {
        return text.startsWith(SIGNATURE);
    }

    /** Reads one of a language's walkthroughs. */
    public static Walkthrough read(Source source, Language language) throws UnreadableException {
        return read(source, language.ruleChoice());
    }

    /** Reads one for its seed and steps, which are to be played by whatever rules the game has. */
    public static Walkthrough readWithoutRules(Source source) throws UnreadableException {
        return read(source, Optional.empty());
    }

    private static Walkthrough read(Source source, Optional<RuleChoice> choice) throws UnreadableException {
        List<String> lines = source.text().lines().toList();
        if (!hasSignature(source.text())) {
            return commandList(lines);
        }
        WalkthroughFormat reader = new WalkthroughFormat(source, choice);
        String format = lines.get(0).substring(SIGNATURE.length()).strip();
        if (!format.equals(FORMAT_WITHOUT_RULES) && !format.equals(FORMAT_WITH_RULES)) {
            throw reader.fault("This walkthrough was written by a later version of Lamplight.");
        }
        reader.entries.add(new Walkthrough.Entry(new ArrayList<>(), new Step.Begin(), new ArrayList<>()));
        for (String line : lines.subList(1, lines.size())) {
            reader.lineNumber++;
            reader.readLine(line);
        }
        reader.last().comments().addAll(reader.comments);
        return new Walkthrough(reader.language, reader.rules, reader.seed, reader.score, reader.ending, reader.entries);
    }

    /** Whether a walkthrough's text is for a language's games. Games in two languages may share a folder and a name. */
    public static boolean isFor(String text, Language language) {
        return text.lines()
                .filter(line -> line.startsWith(LANGUAGE))
                .map(line -> line.substring(LANGUAGE.length()).strip())
                .allMatch(name -> name.isEmpty() || name.equals(language.name()));
    }

    /** A step as an author types it: a command, or one of their own after "!". */
    public static Optional<Step> parseStep(String line) {
        if (line.startsWith("!")) {
            return Tweak.parse(line.substring(1).strip()).map(Step.Change::new);
        }
        String command = line.replaceFirst("^>", "").strip();
        return command.isEmpty() ? Optional.empty() : Optional.of(new Step.Command(command));
    }

    private static Walkthrough commandList(List<String> lines) {
        List<Walkthrough.Entry> entries =
                new ArrayList<>(List.of(new Walkthrough.Entry(List.of(), new Step.Begin(), List.of())));
        List<String> comments = new ArrayList<>();
        for (String line : lines) {
            String command =
                    line.replaceFirst("^\\s*>", "").replaceFirst("\\s#.*", "").strip();
            if (line.strip().startsWith("#")) {
                comments.add(line.strip());
            } else if (!command.isEmpty()) {
                entries.add(new Walkthrough.Entry(List.copyOf(comments), new Step.Command(command), List.of()));
                comments.clear();
            }
        }
        return Walkthrough.withoutOutput(1, List.of()).withEntries(entries);
    }

    private void readLine(String line) throws UnreadableException {
        if (line.isBlank()) {
            return;
        }
        String rest = line.substring(1).strip();
        if (Characters.isBlank(line.charAt(0))) {
            last().comments().addAll(takeComments());
            last().output().add(rest);
        } else if (SCORE_LINE.matcher(line).matches()) {
            score = OptionalLong.of(
                    Long.parseLong(line.substring(SCORE.length()).strip()));
        } else if (line.startsWith(ENDING) && endingIn(line).isPresent()) {
            ending = endingIn(line);
        } else if (line.startsWith("#")) {
            comments.add(line);
        } else if (line.startsWith(">")) {
            begin(new Step.Command(rest));
        } else if (line.startsWith("!")) {
            begin(authorsStep(rest));
        } else if (line.startsWith(EDGE) && rest.endsWith(EDGE) && last().step() instanceof Step.Restore restore) {
            String saved = restore.saved() + line.substring(1, line.lastIndexOf(EDGE)) + "\n";
            entries.set(
                    entries.size() - 1,
                    new Walkthrough.Entry(last().comments(), new Step.Restore(saved), last().output()));
        } else {
            readSetting(line);
        }
    }

    private static Optional<EndingName> endingIn(String line) {
        return BlockName.read(line.substring(ENDING.length())).map(EndingName::new);
    }

    private Step authorsStep(String words) throws UnreadableException {
        if (words.equals(RESTORE)) {
            return new Step.Restore("");
        }
        return new Step.Change(
                Tweak.parse(words).orElseThrow(() -> fault("After \"!\" comes teleport, fetch, set, run or restore.")));
    }

    private void readSetting(String line) throws UnreadableException {
        String value = line.substring(line.indexOf(':') + 1).strip();
        if (line.startsWith(LANGUAGE)) {
            language = value;
        } else if (line.startsWith(RULES)) {
            readRules(value);
        } else if (line.startsWith(SEED)) {
            try {
                seed = Long.parseLong(value);
            } catch (NumberFormatException e) {
                throw fault("The seed must be a whole number.");
            }
        } else {
            throw fault("Start a command with \">\" and a comment with \"#\", and indent the game's output.");
        }
    }

    private void readRules(String word) throws UnreadableException {
        if (choice.isPresent()) {
            rules = choice.get().named(word);
            if (rules.isEmpty()) {
                throw fault("The rules must be " + Wording.list(choice.get().words(), "or") + ".");
            }
        }
    }

    private void begin(Step step) {
        entries.add(new Walkthrough.Entry(takeComments(), step, new ArrayList<>()));
    }

    private List<String> takeComments() {
        List<String> taken = comments;
        comments = new ArrayList<>();
        return taken;
    }

    private Walkthrough.Entry last() {
        return entries.get(entries.size() - 1);
    }

    private UnreadableException fault(String message) {
        return new UnreadableException(source.origin() + ":" + lineNumber + ": " + message);
    }
}
