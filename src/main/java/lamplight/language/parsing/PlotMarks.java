package lamplight.language.parsing;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamplight.language.play.Behaviour;
import lamplight.language.play.Renaming;
import lamplight.text.Source;
import lamplight.text.Span;
import lamplight.text.TextEdit;

/** Reads and writes the comments by which an author picks the win, and says that a dead end is meant. */
public final class PlotMarks {
    private static final SettingParser PARSER = new SettingParser(List.of(PlotSettings.WIN, PlotSettings.INTENDED));

    private PlotMarks() {}

    private static Optional<SettingComment> at(Source source, int line, Setting setting) {
        return PARSER.parse(source.text(), line, 0, fault -> {})
                .filter(comment -> comment.setting().equals(setting));
    }

    private static Stream<SettingComment> allIn(Source source, Setting setting) {
        return IntStream.iterate(0, line -> line < source.text().length(), line -> source.endOfLine(line) + 1)
                .mapToObj(line -> at(source, line, setting))
                .flatMap(Optional::stream);
    }

    /** The words by which the author has picked the win. In a file, the last count. */
    public static Optional<String> winningWords(List<Source> sources) {
        return sources.stream()
                .flatMap(source -> allIn(source, PlotSettings.WIN)
                        .map(SettingComment::value)
                        .filter(words -> !words.isEmpty())
                        .reduce((earlier, later) -> later)
                        .stream())
                .findFirst();
    }

    /** The start of each line that has a mark without words above it, comments and blank lines aside. */
    public static List<Span> winningLines(List<Source> sources) {
        return sources.stream()
                .flatMap(source -> allIn(source, PlotSettings.WIN)
                        .filter(mark -> mark.value().isEmpty())
                        .map(mark -> lineBelow(source.at(mark.keyword().start()))))
                .toList();
    }

    private static Span lineBelow(Span mark) {
        Source source = mark.source();
        Span line = mark;
        while ((line.lineText().isEmpty() || line.lineText().startsWith("#"))
                && source.endOfLine(line.start()) < source.text().length()) {
            line = source.at(source.endOfLine(line.start()) + 1);
        }
        return line;
    }

    /** The action or block that a line is part of. */
    public static OptionalInt behaviourAt(Span line, List<Behaviour> behaviours) {
        return IntStream.range(0, behaviours.size())
                .filter(number -> Stream.concat(
                                behaviours.get(number).source().stream(), behaviours.get(number).lines().stream())
                        .anyMatch(span -> span.origin().equals(line.origin()) && span.line() == line.line()))
                .findFirst();
    }

    /** The edits that make the ending at some place the only win. */
    public static List<TextEdit> pickingWin(List<Source> sources, Span place) {
        return replacingWins(sources, above(place, PlotSettings.WIN.word()));
    }

    /** The edits that make the endings that have some words the only wins. */
    public static List<TextEdit> pickingWin(List<Source> sources, String words) {
        return replacingWins(
                sources, new TextEdit(sources.get(0).at(0), PlotSettings.WIN.line(words.replace('\n', ' ')) + "\n"));
    }

    private static List<TextEdit> replacingWins(List<Source> sources, TextEdit mark) {
        Stream<TextEdit> removals = sources.stream()
                .flatMap(source -> allIn(source, PlotSettings.WIN)
                        .map(old -> source.startOfLine(old.keyword().start()))
                        .map(line -> new TextEdit(
                                source.span(line, Math.min(source.text().length(), source.endOfLine(line) + 1)), "")));
        return Stream.concat(Stream.of(mark), removals).toList();
    }

    private static TextEdit above(Span place, String mark) {
        Source source = place.source();
        return new TextEdit(source.at(source.startOfLine(place.start())), source.indentAt(place.start()) + mark + "\n");
    }

    /** The line that marks a command's dead end, among the comments straight above the line that it comes from. */
    private static Optional<Span> markOf(Span place, String command) {
        Source source = place.source();
        int line = source.startOfLine(place.start());
        while (line > 0 && source.at(line - 1).lineText().startsWith("#")) {
            int end = line;
            line = source.startOfLine(line - 1);
            if (at(source, line, PlotSettings.INTENDED)
                    .filter(mark -> mark.value().isEmpty() || mark.value().equalsIgnoreCase(command))
                    .isPresent()) {
                return Optional.of(source.span(line, end));
            }
        }
        return Optional.empty();
    }

    /** Whether two versions of a game differ in nothing but the marks of what is intended. */
    public static boolean differOnlyInMarks(List<Source> first, List<Source> second) {
        return withoutMarks(first).equals(withoutMarks(second));
    }

    private static List<String> withoutMarks(List<Source> sources) {
        return sources.stream()
                .flatMap(source -> source.text().lines())
                .filter(line -> !line.strip().startsWith(PlotSettings.INTENDED.word()))
                .toList();
    }

    public static boolean isIntended(Span place, String command) {
        return markOf(place, command).isPresent();
    }

    /** The edit that marks it, or takes its mark away. A line that says the command needs no more, and outlives a rename. */
    public static TextEdit togglingIntended(Span place, String command) {
        List<String> written = List.of(place.lineText().toLowerCase(Locale.ROOT).split("[^\\p{L}\\p{N}_]+", -1));
        boolean saysCommand =
                Stream.of(command.split(" ", -1)).allMatch(word -> word.equals("go") || written.contains(word));
        String mark = saysCommand ? PlotSettings.INTENDED.word() : PlotSettings.INTENDED.line(command);
        return markOf(place, command).map(old -> new TextEdit(old, "")).orElseGet(() -> above(place, mark));
    }

    /** The edits that carry a rename into the marks that name a command. */
    public static List<TextEdit> renamed(Source source, Renaming renaming) {
        return allIn(source, PlotSettings.INTENDED)
                .filter(mark -> !renaming.command(mark.value()).equals(mark.value()))
                .map(mark -> new TextEdit(
                        source.span(mark.valueRange().start(), mark.valueRange().end()),
                        renaming.command(mark.value())))
                .toList();
    }
}
