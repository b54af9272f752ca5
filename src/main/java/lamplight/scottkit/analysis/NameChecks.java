package lamplight.scottkit.analysis;

import java.util.List;
import java.util.Optional;
import lamplight.language.Diagnostic;
import lamplight.language.Diagnostics;
import lamplight.language.checks.MissingDeclaration;
import lamplight.scottkit.compiler.Compilation;
import lamplight.scottkit.compiler.Draft;
import lamplight.scottkit.data.Parameter;
import lamplight.text.TextEdit;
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

    void run(List<UnknownName> unknown) {
        unknown.stream().limit(Diagnostics.MOST_OF_A_SEVERITY + 1).forEach(this::report);
    }

    private void report(UnknownName unknown) {
        String keyword = unknown.declaredBy().word();
        String what = keyword + " " + Wording.quote(unknown.name());
        Optional<String> meant = diagnostics.nearest(
                unknown.name(), compilation.resolver().numbers(unknown.kind()).keySet());
        // What the author probably meant counts as used, so that one slip does not bring a warning about it too.
        meant.ifPresent(compilation.draft().unparsedWords::add);
        boolean isMissing = MissingDeclaration.isLikely(unknown.lines());
        for (Draft.Term use : isMissing ? unknown.uses().subList(0, 1) : unknown.uses()) {
            Diagnostic error = Diagnostic.error(use.span(), "There is no " + what + ".");
            error = isMissing ? MissingDeclaration.somewhere(error, unknown.lines(), keyword) : error;
            TextEdit declaration = unknown.kind() == Parameter.ROOM ? writer.missingRoom(use) : writer.missingItem(use);
            diagnostics.add(error.meaning(meant).withFix("Create the " + what, declaration));
        }
    }
}
