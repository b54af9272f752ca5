package lamplight.scottkit.compiler;

import java.util.ArrayList;
import java.util.List;
import lamplight.scottkit.data.Direction;
import lamplight.scottkit.syntax.Directive;
import lamplight.text.Characters;
import lamplight.text.Source;
import lamplight.text.Span;
import org.jspecify.annotations.Nullable;

/** Notes the lines that are attached to a room or an item which they may not be meant for. */
final class DetachedLineFinder {
    private final List<Draft.DetachedLine> found;

    /** The latest, for as long as more lines follow straight under it. */
    private Draft.@Nullable DetachedLine open;

    DetachedLineFinder(List<Draft.DetachedLine> found) {
        this.found = found;
    }

    void startAgain() {
        open = null;
    }

    /** It is told of each statement before that is attached to the latest room or item. */
    void note(
            Directive directive,
            Span span,
            List<Draft.Term> arguments,
            Draft.@Nullable Room room,
            Draft.@Nullable Item item) {
        switch (directive) {
            case EXIT -> {
                boolean overrides = room != null
                        && Direction.startingWith(arguments.get(0).text())
                                .filter(room.exits::containsKey)
                                .isPresent();
                note(
                        Directive.ROOM,
                        room,
                        span,
                        overrides,
                        List.of(arguments.get(1).text()));
            }
            case CALLED ->
                note(
                        Directive.ITEM,
                        item,
                        span,
                        item != null && item.called.isPresent(),
                        List.of(arguments.get(0).text()));
            case AT, NOWHERE, CARRIED -> note(Directive.ITEM, item, span, false, List.of());
            default -> open = null;
        }
    }

    private void note(Directive kind, Draft.@Nullable Named owner, Span span, boolean overrides, List<String> words) {
        if (open != null && open.owner() == kind && (owner == null || follows(span, owner))) {
            open.words().addAll(words);
            open = new Draft.DetachedLine(
                    kind, open.attachedTo(), open.span(), open.overrides() || overrides, open.words());
            found.set(found.size() - 1, open);
        } else if ((owner == null || overrides || !follows(span, owner)) && startsLine(span)) {
            open = new Draft.DetachedLine(
                    kind, owner == null ? "" : owner.name.text(), span, overrides, new ArrayList<>(words));
            found.add(open);
        } else {
            open = null;
        }
    }

    private static boolean follows(Span line, Draft.Named owner) {
        Span above = owner.whole();
        return above.origin().equals(line.origin())
                && line.line() <= above.source().lineOf(above.end()) + 1;
    }

    private static boolean startsLine(Span span) {
        Source source = span.source();
        return Characters.skipBlanks(source.text(), source.startOfLine(span.start())) == span.start();
    }
}
