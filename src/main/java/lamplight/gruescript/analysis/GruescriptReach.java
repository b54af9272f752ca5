package lamplight.gruescript.analysis;

import static java.util.stream.Collectors.joining;

import java.util.List;
import lamplight.gruescript.script.PageScript;
import lamplight.gruescript.syntax.Command;
import lamplight.gruescript.syntax.Instruction;
import lamplight.gruescript.syntax.Operand;
import lamplight.gruescript.syntax.Template;
import lamplight.gruescript.syntax.Value;
import lamplight.language.Analysis;
import lamplight.language.Publication;
import lamplight.language.RenameReach;
import lamplight.language.SourceLoader;
import lamplight.language.Symbol;
import lamplight.language.parsing.ParsedFile;
import lamplight.language.rename.ReachFinder;
import lamplight.language.script.Code;
import lamplight.language.script.Term;
import lamplight.text.Source;
import lamplight.text.TextEdit;

/** Follows a new name beyond the Gruescript in which the old one is written. */
record GruescriptReach(Analysis analysis, ParsedFile<BlockSummary> file, Index index, PageScript script) {
    RenameReach of(Symbol symbol, String newName) {
        ReachFinder finder = new ReachFinder(analysis, symbol, newName, new EngineUses(index, script));
        for (Declaration block : index.declarations) {
            for (Instruction.Call call : block.calls()) {
                if (call.opcode() == Command.WRITE) {
                    finder.noteComputed(
                            withHoles(call.text().value()),
                            block.anchor().span(call.text().range()));
                } else if (call.opcode() == Command.ASSIGN && call.arguments().get(1) instanceof Operand.Literal word) {
                    finder.noteComputed(withHoles(word.value()), block.anchor().span(word.range()));
                }
            }
        }
        List<Code> codes = PageChecks.codeIn(
                file.blocks(), analysis.publication().orElseThrow().files().script());
        return finder.find(codes, this::publicationAfter);
    }

    private static String withHoles(Value value) {
        Template template = value.template();
        return template == null
                ? value.text()
                : template.parts().stream()
                        .map(part -> part instanceof Template.Words words ? words.html() : Term.HOLE)
                        .collect(joining());
    }

    private Publication publicationAfter(List<TextEdit> edits, SourceLoader files) {
        Source edited = TextEdit.applied(file.source(), edits);
        List<ParsedFile.Placed<BlockSummary>> blocks = file.update(edited).blocks();
        PageChecks page = new PageChecks(edited, files);
        return page.run(blocks, new Index(blocks, Usages.NONE, page.script()));
    }
}
