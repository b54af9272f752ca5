package lamplight.gruescript.analysis;

import java.util.ArrayList;
import java.util.List;
import lamplight.gruescript.analysis.Mention.Kind;
import lamplight.gruescript.analysis.Mention.Use;
import lamplight.gruescript.syntax.BlockKind;
import lamplight.language.Diagnostic;
import lamplight.language.Diagnostics;
import lamplight.text.Source;
import lamplight.text.Span;
import lamplight.text.TextEdit;
import lamplight.text.Wording;

/** Finds names that are declared twice, and a game without its game block or a room. */
final class DeclarationChecks {
    private final Index index;
    private final Diagnostics diagnostics;
    private final List<Diagnostic> obstacles = new ArrayList<>();

    DeclarationChecks(Index index, Diagnostics diagnostics) {
        this.index = index;
        this.diagnostics = diagnostics;
    }

    /** Returns the errors that keep the game from running. */
    List<Diagnostic> run(Source source) {
        checkRequiredBlocks(source);
        List.of(Kind.ROOM, Kind.THING, Kind.VARIABLE).forEach(this::checkUnique);
        index.rooms.forEach(this::checkNoThingIsCalled);
        return obstacles;
    }

    private void checkRequiredBlocks(Source source) {
        List<Declaration> games = index.games;
        games.stream()
                .skip(1)
                .forEach(game -> obstruct(Diagnostic.error(
                        game.nameSpan(),
                        "A game has one game block, and there is one at line "
                                + games.get(0).nameSpan().line() + ".")));
        Span first = source.span(0, source.endOfLine(0));
        if (index.rooms.isEmpty()) {
            lack(Diagnostic.error(
                    first, Wording.noRooms(source.origin()) + " Add a line such as \"room hall You're in a hall.\""));
        }
        if (games.isEmpty()) {
            lack(Diagnostic.error(first, "There is no game block. Start with a line such as \"game My Adventure\".")
                    .withFix("Add a game block", new TextEdit(source.at(0), "game My Adventure\n\n")));
        }
    }

    private void lack(Diagnostic error) {
        // A misspelt block keyword has an error of its own, and is probably why.
        if (index.unparsedNames.isEmpty()) {
            diagnostics.add(error);
        }
        obstacles.add(error);
    }

    private void obstruct(Diagnostic error) {
        diagnostics.add(error);
        obstacles.add(error);
    }

    private void checkNoThingIsCalled(String name, Declaration room) {
        Declaration thing = index.things.get(name);
        if (thing != null) {
            diagnostics.add(Diagnostic.warning(
                    thing.nameSpan(),
                    "The room at line %d is called %s too. Where either would do, as in \"tag\" or a property, the name means the thing."
                            .formatted(room.nameSpan().line(), Wording.quote(name))));
        }
    }

    private void checkUnique(Kind kind) {
        for (Usage usage : index.usages(kind)) {
            if (usage.count(Use.DECLARES) < 2) {
                continue;
            }
            List<Declaration> declarations = index.placesOf(usage).stream()
                    .filter(place -> place.mention().use() == Use.DECLARES)
                    .map(Place::block)
                    .toList();
            for (int i = 1; i < declarations.size(); i++) {
                reportRepeat(declarations.get(i), declarations.get(kind == Kind.VARIABLE ? i - 1 : 0));
            }
        }
    }

    private void reportRepeat(Declaration declaration, Declaration earlier) {
        String message = "There is already a %s %s, at line %d."
                .formatted(
                        earlier.head().kind().word(),
                        Wording.quote(earlier.name()),
                        earlier.nameSpan().line());
        if (declaration.is(BlockKind.VAR)) {
            diagnostics.add(Diagnostic.warning(declaration.nameSpan(), message + " This value replaces that one."));
        } else {
            obstruct(Diagnostic.error(declaration.nameSpan(), message));
        }
    }
}
