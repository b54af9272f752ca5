package lamplight.gruescript.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import lamplight.gruescript.analysis.Mention.Kind;
import lamplight.gruescript.analysis.Mention.Use;
import lamplight.gruescript.engine.Tags;
import lamplight.gruescript.engine.Variables;
import lamplight.gruescript.syntax.BlockKind;
import lamplight.gruescript.syntax.Keywords;
import lamplight.language.Diagnostic;
import lamplight.language.Diagnostics;
import lamplight.text.Source;
import lamplight.text.Span;
import lamplight.text.TextEdit;
import lamplight.text.Wording;
import org.jspecify.annotations.Nullable;

/** Finds names that are declared twice, used but not declared, or tested but never set. */
final class NameChecks {
    private final Index index;
    private final Diagnostics diagnostics;
    private final SourceWriter writer;
    private final List<Diagnostic> obstacles = new ArrayList<>();

    NameChecks(Index index, Diagnostics diagnostics) {
        this.index = index;
        this.diagnostics = diagnostics;
        this.writer = new SourceWriter(index);
    }

    /** Returns the errors that keep the game from running. */
    List<Diagnostic> run(Source source) {
        checkRequiredBlocks(source);
        Map<String, Declaration> variables = new HashMap<>();
        for (Declaration declaration : index.declarations) {
            if (declaration.is(BlockKind.ROOM) || declaration.is(BlockKind.THING)) {
                checkEntity(declaration);
            } else if (declaration.is(BlockKind.VAR)) {
                checkUnique(declaration, variables.put(declaration.name(), declaration));
            }
            declaration.summary().mentions().forEach(mention -> check(mention, declaration));
            VerbHeads.mentions(declaration.head(), index).forEach(mention -> check(mention, declaration));
        }
        return obstacles;
    }

    private void checkRequiredBlocks(Source source) {
        List<Declaration> games = index.declarations.stream()
                .filter(each -> each.is(BlockKind.GAME))
                .toList();
        games.stream()
                .skip(1)
                .forEach(game -> obstruct(Diagnostic.error(
                        game.nameSpan(),
                        "A game has one game block, and there is one at line "
                                + games.get(0).nameSpan().line() + ".")));
        Span first = source.span(0, source.endOfLine(0));
        if (!games.isEmpty() && !index.rooms.isEmpty()) {
            return;
        }
        Diagnostic lack = games.isEmpty()
                ? Diagnostic.error(first, "There is no game block. Start with a line such as \"game My Adventure\".")
                        .withFix("Add a game block", new TextEdit(source.at(0), "game My Adventure\n\n"))
                : Diagnostic.error(first, "There is no room yet. Add a line such as \"room hall You're in a hall.\"");
        // A misspelt block keyword has an error of its own, and is probably why.
        if (index.unparsedNames.isEmpty()) {
            diagnostics.add(lack);
        }
        obstacles.add(lack);
    }

    private void obstruct(Diagnostic error) {
        diagnostics.add(error);
        obstacles.add(error);
    }

    private void checkEntity(Declaration declaration) {
        String name = declaration.name();
        Declaration first = requireNonNull((declaration.is(BlockKind.ROOM) ? index.rooms : index.things).get(name));
        Declaration room = index.rooms.get(name);
        if (!first.nameSpan().equals(declaration.nameSpan())) {
            checkUnique(declaration, first);
        } else if (declaration.is(BlockKind.THING) && room != null) {
            diagnostics.add(Diagnostic.warning(
                    declaration.nameSpan(),
                    "The room at line %d is called %s too. Where either would do, as in \"tag\" or a property, the name means the thing."
                            .formatted(room.nameSpan().line(), Wording.quote(name))));
        }
    }

    private void checkUnique(Declaration declaration, @Nullable Declaration earlier) {
        if (earlier == null) {
            return;
        }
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

    private void check(Mention mention, Declaration owner) {
        String name = mention.name();
        boolean known =
                switch (mention.kind()) {
                    case THING -> index.isThing(name);
                    case ROOM -> index.isRoom(name);
                    case ENTITY -> index.isThing(name) || index.isRoom(name);
                    case PROCEDURE -> index.procedures.containsKey(name);
                    case VARIABLE -> mention.use() != Use.TESTS || isVariableSet(index.variableMeant(name));
                    case TAG -> (mention.use() != Use.TESTS && mention.use() != Use.GATHERS) || isTagSet(name);
                    default -> true;
                };
        if (known) {
            return;
        }
        if (mention.kind() == Kind.VARIABLE || mention.kind() == Kind.TAG) {
            warnNeverSet(mention, owner);
        } else if (!mayYetExist(mention)) {
            reportUnknown(mention, owner);
        }
    }

    private boolean isVariableSet(String name) {
        return index.named(Kind.VARIABLE, Use.DECLARES).contains(name)
                || index.isSet(Kind.VARIABLE, name, DynamicEffect.SETS_ANY_VARIABLE)
                || Variables.KEPT_BY_ENGINE.contains(name);
    }

    private boolean isTagSet(String name) {
        return index.isSet(Kind.TAG, name, DynamicEffect.SETS_ANY_TAG) || name.equals(Tags.WORN);
    }

    private boolean mayYetExist(Mention mention) {
        return index.unparsedNames.contains(mention.name())
                || (mention.kind() != Kind.PROCEDURE
                        && index.dynamicEffects.contains(DynamicEffect.CREATES_ANYTHING)
                        && index.named(Kind.VALUE, Use.SETS).contains(mention.name()));
    }

    private void warnNeverSet(Mention mention, Declaration owner) {
        String quoted = Wording.quote(mention.name());
        boolean isTag = mention.kind() == Kind.TAG;
        Diagnostic warning = Diagnostic.warning(
                owner.anchor().span(mention.range()),
                isTag
                        ? "Nothing is ever given the tag " + quoted + "."
                        : "Nothing sets the variable " + quoted + ", so it is always 0.");
        Iterable<String> candidates = () -> Stream.of(
                        index.named(mention.kind(), Use.SETS),
                        isTag ? Set.<String>of() : index.named(Kind.VARIABLE, Use.DECLARES),
                        isTag ? Set.of(Tags.WORN) : new TreeSet<>(Variables.KEPT_BY_ENGINE))
                .flatMap(Set::stream)
                .iterator();
        diagnostics.add(diagnostics.suggest(warning, candidates));
    }

    private void reportUnknown(Mention mention, Declaration owner) {
        String name = mention.name();
        Kind kind = mention.kind();
        Span span = owner.anchor().span(mention.range());
        String noun = kind == Kind.ENTITY ? "thing or room" : kind.name().toLowerCase(Locale.ROOT);
        if (kind != Kind.PROCEDURE && (index.isThing(name) || index.isRoom(name))) {
            String actual = index.isThing(name) ? "a thing" : "a room";
            diagnostics.add(Diagnostic.error(
                    span, Wording.quote(name) + " is " + actual + ", and a " + noun + " is needed here."));
            return;
        }
        Diagnostic error = Diagnostic.error(span, "There is no " + noun + " " + Wording.quote(name) + ".");
        boolean forgotDollar = isVariableSet(name)
                && !index.unparsedWords.contains(name)
                && owner.head().range().end() < mention.range().start();
        error = forgotDollar && owner.head().kind().holdsInstructions()
                ? error.meaning("$" + name)
                : diagnostics.suggest(error, candidates(kind));
        // What the author probably meant counts as used, so that one slip does not bring a warning about it too.
        error.fixes().forEach(fix -> index.unparsedWords.add(fix.edit().replacement()));
        if (Keywords.isName(name)) {
            String title = "Create the " + (kind == Kind.ENTITY ? "thing" : noun) + " " + Wording.quote(name);
            error = error.withFix(title, writer.declare(mention, owner));
        }
        diagnostics.add(error);
    }

    private Iterable<String> candidates(Kind kind) {
        return switch (kind) {
            case THING -> index.things.keySet();
            case ROOM -> index.rooms.keySet();
            case PROCEDURE -> index.procedures.keySet();
            default ->
                () -> Stream.concat(index.things.keySet().stream(), index.rooms.keySet().stream())
                        .iterator();
        };
    }
}
