package lamplight.scottkit.analysis;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lamplight.language.Severity;
import lamplight.language.checks.MissingDeclaration;
import lamplight.scottkit.compiler.Compilation;
import lamplight.scottkit.compiler.Draft;
import lamplight.scottkit.data.Parameter;
import lamplight.scottkit.data.Result;
import lamplight.scottkit.syntax.Directive;
import lamplight.text.Span;

/** Pairs lines that have lost their {@code room} or {@code item} line with the name that it gave them. */
final class MissingDeclarationFinder {
    /** A game with more faults than this has not merely lost a line. */
    private static final int MOST_NAMES = 20;

    private final Compilation compilation;
    private final Draft draft;

    MissingDeclarationFinder(Compilation compilation) {
        this.compilation = compilation;
        this.draft = compilation.draft();
    }

    Optional<MissingDeclaration> find() {
        if (draft.isIncomplete() || draft.detachedLines.isEmpty()) {
            return Optional.empty();
        }
        return UnknownName.allIn(compilation).stream()
                .limit(MOST_NAMES)
                .flatMap(name ->
                        lineOf(name).map(line -> missing(line, Severity.ERROR, Optional.of(name.name()))).stream())
                .findFirst()
                .or(() -> draft.detachedLines.stream()
                        .filter(line -> line.owner() == Directive.ITEM && line.overrides() && followsBlankLine(line))
                        .findFirst()
                        .map(line -> missing(line, Severity.WARNING, Optional.empty())));
    }

    private Optional<Draft.DetachedLine> lineOf(UnknownName name) {
        // A room that such a line leads to is not the one that it belongs to.
        List<Draft.DetachedLine> lines = draft.detachedLines.stream()
                .filter(line -> line.owner() == name.declaredBy())
                .filter(line -> name.kind() == Parameter.ITEM || !line.words().contains(name.name()))
                .filter(line -> isOutOfPlace(line) || isCalled(line, name) || MissingDeclaration.isLikely(name.lines()))
                .toList();
        return lines.stream()
                .filter(line -> isCalled(line, name) || leadsBack(line, name))
                .findFirst()
                .or(() -> lines.stream()
                        .filter(line -> line.attachedTo().isEmpty() || (line.overrides() && followsBlankLine(line)))
                        .findFirst());
    }

    private static boolean isOutOfPlace(Draft.DetachedLine line) {
        return line.overrides() || line.attachedTo().isEmpty();
    }

    private static boolean isCalled(Draft.DetachedLine line, UnknownName item) {
        String name = item.name().toLowerCase(Locale.ROOT);
        return line.owner() == Directive.ITEM
                && item.kind() == Parameter.ITEM
                && line.words().stream().anyMatch(word -> name.contains(word.toLowerCase(Locale.ROOT)));
    }

    /** Whether it leads to a room that has an exit to the unknown one, and none to the one that it is attached to. */
    private boolean leadsBack(Draft.DetachedLine line, UnknownName room) {
        return room.kind() == Parameter.ROOM
                && draft.rooms.stream()
                        .filter(each -> line.words().contains(each.name.text()))
                        .map(each -> each.exits.values().stream()
                                .map(exit -> exit.destination().text())
                                .toList())
                        .anyMatch(exits -> exits.contains(room.name())
                                && (line.overrides() || !exits.contains(line.attachedTo())));
    }

    private static boolean followsBlankLine(Draft.DetachedLine line) {
        return line.span().source().followsEmptyLine(line.span().start());
    }

    private MissingDeclaration missing(Draft.DetachedLine line, Severity severity, Optional<String> name) {
        Span span = line.span();
        Span firstWord = span.source()
                .span(
                        span.start(),
                        span.start() + span.text().split("\\s", 2)[0].length());
        String keyword = line.owner().word();
        String declaration = SourceWriter.declaration(keyword, name.orElse("new_" + keyword), false);
        if (line.owner() == Directive.ITEM && hasLostItsTreasure()) {
            declaration = declaration.replaceFirst("\"([^\"]*)\"$", "\"*$1*\"");
        }
        return new MissingDeclaration(firstWord, severity, keyword, name, declaration);
    }

    private boolean hasLostItsTreasure() {
        return compilation.data().header().treasures() == 0
                && compilation.effectsOf(Result.SCORE).findAny().isPresent();
    }
}
