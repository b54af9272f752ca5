package lamplight.scottkit.analysis;

import lamplight.language.Diagnostic;
import lamplight.language.Diagnostics;
import lamplight.scottkit.compiler.Compilation;
import lamplight.scottkit.compiler.Draft;
import lamplight.scottkit.compiler.Resolver;
import lamplight.scottkit.model.Parameter;
import lamplight.text.Wording;

/** Reports the rooms and items that are named but not declared. */
final class NameChecks {
    private final Compilation compilation;
    private final Diagnostics diagnostics;
    private final SourceWriter writer;

    NameChecks(Compilation compilation, Diagnostics diagnostics) {
        this.compilation = compilation;
        this.diagnostics = diagnostics;
        this.writer = new SourceWriter(compilation);
    }

    void run() {
        compilation.resolver().uses().stream()
                .filter(use -> !use.isKnown())
                .limit(Diagnostics.MOST_OF_A_SEVERITY + 1)
                .forEach(this::report);
    }

    private void report(Resolver.Use use) {
        Draft.Term name = use.name();
        boolean isRoom = use.kind() == Parameter.ROOM;
        String what = (isRoom ? "room " : "item ") + Wording.quote(name.text());
        Diagnostic error = diagnostics.suggest(
                Diagnostic.error(name.span(), "There is no " + what + "."),
                compilation.resolver().numbers(use.kind()).keySet());
        // What the author probably meant counts as used, so that one slip does not bring a warning about it too.
        error.fixes()
                .forEach(fix -> compilation.draft().unparsedWords.add(fix.edit().replacement()));
        diagnostics.add(
                error.withFix("Create the " + what, isRoom ? writer.missingRoom(name) : writer.missingItem(name)));
    }
}
