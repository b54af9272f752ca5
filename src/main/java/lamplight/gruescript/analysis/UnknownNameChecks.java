package lamplight.gruescript.analysis;

import java.util.List;
import java.util.Optional;
import lamplight.gruescript.analysis.Mention.Kind;
import lamplight.gruescript.syntax.BlockKind;
import lamplight.gruescript.syntax.Keywords;
import lamplight.language.Diagnostic;
import lamplight.language.Diagnostics;
import lamplight.language.checks.MissingDeclaration;
import lamplight.text.Wording;

/** Reports the things, rooms and procedures that are named but not declared. */
final class UnknownNameChecks {
    private final Index index;
    private final Diagnostics diagnostics;

    UnknownNameChecks(Index index, Diagnostics diagnostics) {
        this.index = index;
        this.diagnostics = diagnostics;
    }

    void run(List<UnknownName> names) {
        names.forEach(this::report);
    }

    private void report(UnknownName unknown) {
        String name = unknown.name();
        if (unknown.kind() != Kind.PROCEDURE && (index.isThing(name) || index.isRoom(name))) {
            unknown.places().forEach(this::reportWrongKind);
        } else if (index.isVariable(name) && unknown.places().stream().allMatch(UnknownNameChecks::takesReference)) {
            unknown.places().forEach(place -> add(errorAt(place).meaning("$" + name), place));
        } else {
            reportMissing(unknown);
        }
    }

    private void reportMissing(UnknownName unknown) {
        Optional<String> meant = diagnostics.nearest(unknown.name(), unknown.candidates(index));
        meant.ifPresent(index.probablyMeant::add);
        if (MissingDeclaration.isLikely(unknown.lines())) {
            Place place = unknown.mostTelling();
            String keyword = unknown.kind() == Kind.PROCEDURE ? BlockKind.PROC.word() : nounToCreate(place);
            add(
                    MissingDeclaration.somewhere(errorAt(place), unknown.lines(), keyword)
                            .meaning(meant),
                    place);
        } else {
            unknown.places().forEach(place -> add(errorAt(place).meaning(meant), place));
        }
    }

    private static boolean takesReference(Place place) {
        return place.block().head().kind().holdsInstructions()
                ? !place.isInFirstLine()
                : place.mention().kind() == Kind.ENTITY;
    }

    private void reportWrongKind(Place place) {
        String name = place.mention().name();
        String actual = index.isThing(name) ? "a thing" : "a room";
        diagnostics.add(Diagnostic.error(
                place.span(), Wording.quote(name) + " is " + actual + ", and a " + nounOf(place) + " is needed here."));
    }

    private static Diagnostic errorAt(Place place) {
        return Diagnostic.error(
                place.span(),
                "There is no " + nounOf(place) + " "
                        + Wording.quote(place.mention().name()) + ".");
    }

    private void add(Diagnostic error, Place place) {
        String name = place.mention().name();
        if (Keywords.isName(name)) {
            String title = "Create the " + nounToCreate(place) + " " + Wording.quote(name);
            diagnostics.add(error.withFix(title, new SourceWriter(index).declare(place.mention(), place.block())));
        } else {
            diagnostics.add(error);
        }
    }

    private static String nounOf(Place place) {
        Kind kind = place.mention().kind();
        return kind == Kind.ENTITY ? "thing or room" : kind.noun();
    }

    private static String nounToCreate(Place place) {
        Kind kind = place.mention().kind();
        return (kind == Kind.ENTITY ? Kind.THING : kind).noun();
    }
}
