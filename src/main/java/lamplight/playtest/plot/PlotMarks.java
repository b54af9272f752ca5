package lamplight.playtest.plot;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamplight.language.parsing.PlotSettings;
import lamplight.language.parsing.Setting;
import lamplight.language.parsing.SettingComment;
import lamplight.language.parsing.SettingParser;
import lamplight.language.play.Renaming;
import lamplight.text.Range;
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

    private static Optional<SettingComment> winIn(Source source) {
        return allIn(source, PlotSettings.WIN).reduce((earlier, later) -> later);
    }

    /** The words by which the author has picked the win. */
    public static Optional<String> win(List<Source> sources) {
        return sources.stream()
                .flatMap(source -> winIn(source).stream())
                .map(SettingComment::value)
                .filter(words -> !words.isEmpty())
                .findFirst();
    }

    /** The edit that picks another. */
    public static TextEdit pickingWin(List<Source> sources, String words) {
        String line = PlotSettings.WIN.line(words.replace('\n', ' '));
        for (Source source : sources) {
            Optional<Range> old = winIn(source).map(SettingComment::whole);
            if (old.isPresent()) {
                return new TextEdit(source.span(old.get().start(), old.get().end()), line);
            }
        }
        return new TextEdit(sources.get(0).at(0), line + "\n");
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

    static boolean isIntended(Span place, String command) {
        return markOf(place, command).isPresent();
    }

    /** The edit that marks it, or takes its mark away. A line that says the command needs no more, and outlives a rename. */
    public static TextEdit togglingIntended(Span place, String command) {
        Source source = place.source();
        List<String> written = List.of(place.lineText().toLowerCase(Locale.ROOT).split("[^\\p{L}\\p{N}_]+", -1));
        boolean saysCommand =
                Stream.of(command.split(" ", -1)).allMatch(word -> word.equals("go") || written.contains(word));
        String mark = saysCommand ? PlotSettings.INTENDED.word() : PlotSettings.INTENDED.line(command);
        return markOf(place, command)
                .map(old -> new TextEdit(old, ""))
                .orElseGet(() -> new TextEdit(
                        source.at(source.startOfLine(place.start())), source.indentAt(place.start()) + mark + "\n"));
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
