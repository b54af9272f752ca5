package lamplight.scottkit.analysis;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lamplight.language.page.PageSettings;
import lamplight.language.parsing.ParsedFile;
import lamplight.language.parsing.Setting;
import lamplight.language.prose.GameProse;
import lamplight.language.prose.Passage;
import lamplight.scottkit.compiler.Compilation;
import lamplight.scottkit.compiler.Draft;
import lamplight.scottkit.data.Result;
import lamplight.scottkit.syntax.Block;
import lamplight.scottkit.syntax.Statement;
import lamplight.text.SourceOrder;
import lamplight.text.Span;

/** Finds the words that a ScottKit game shows to its players, and those that its actions wait for. */
final class ProseFinder {
    private static final String QUOTE = "`";
    private static final Pattern IN_ROOM = Pattern.compile("^\\*|`");
    private static final Pattern IN_ITEM = Pattern.compile("/[^/]*/$|`");
    private static final Pattern IN_MESSAGE = Pattern.compile("\\\\[nt]|`");
    private static final Pattern NO_MARKUP = Pattern.compile("(?!)");

    private final Compilation compilation;
    private final List<ParsedFile<Block>> files;
    private final List<Passage> passages = new ArrayList<>();

    ProseFinder(Compilation compilation, List<ParsedFile<Block>> files) {
        this.compilation = compilation;
        this.files = files;
    }

    GameProse find() {
        Draft draft = compilation.draft();
        files.forEach(file -> file.blocks().forEach(this::addSettings));
        draft.rooms.forEach(room -> add("room " + room.name.text(), room.text, IN_ROOM));
        draft.items.forEach(item -> add("item " + item.name.text(), item.text, IN_ITEM));
        draft.actions.forEach(this::add);
        passages.sort(Comparator.comparing(
                Passage::span,
                SourceOrder.of(files.stream().map(ParsedFile::source).toList())));
        Set<String> names = Stream.concat(draft.rooms.stream(), draft.items.stream())
                .map(named -> named.name.text())
                .collect(toSet());
        // A file that is included twice has its words only once.
        return new GameProse(passages.stream().distinct().toList(), names);
    }

    private void addSettings(ParsedFile.Placed<Block> placed) {
        for (Statement statement : placed.block().statements()) {
            if (statement instanceof Statement.Comment comment) {
                Setting setting = comment.setting().setting();
                Span value = placed.anchor().span(comment.setting().valueRange());
                if (setting.equals(PageSettings.TITLE) || setting.equals(PageSettings.DESCRIPTION)) {
                    add("game", Passage.Role.PROSE, value, NO_MARKUP);
                } else if (setting.equals(PageSettings.AUTHOR)) {
                    add("game", Passage.Role.NAME, value, NO_MARKUP);
                }
            }
        }
    }

    private void add(Draft.Action action) {
        String heading = action.heading();
        for (Draft.Term word : action.isOccurrence ? List.<Draft.Term>of() : action.trigger) {
            boolean mayBeCut =
                    word.text().length() <= compilation.data().header().wordLength();
            add(heading, mayBeCut ? Passage.Role.SHORT_COMMAND : Passage.Role.COMMAND, word.span(), NO_MARKUP);
        }
        action.results.stream()
                .filter(result -> result.keyword() == Result.PRINT)
                .forEach(print -> print.arguments().forEach(message -> add(heading, message, IN_MESSAGE)));
    }

    /** A description in the % dialect has no quotes, and may have comments among its lines. */
    private void add(String heading, Draft.Term text, Pattern markup) {
        if (!text.text().isBlank()) {
            Pattern all = text.isQuoted() ? markup : Pattern.compile(markup.pattern() + "|#.*");
            add(heading, Passage.Role.PROSE, text.span(), all);
        }
    }

    private void add(String heading, Passage.Role role, Span span, Pattern markup) {
        passages.add(Passage.of(heading, role, span, markup, ProseFinder::read));
    }

    private static Passage.Piece read(Span markup) {
        String shown =
                switch (markup.text()) {
                    case QUOTE -> "\"";
                    case "\\n" -> "\n";
                    case "\\t" -> " ";
                    default -> "";
                };
        return Passage.Piece.shownAs(shown, markup);
    }
}
