package lamplight.agi.decompiler;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import lamplight.agi.compiler.CompilationUnit;
import lamplight.agi.compiler.CompilerSettings;
import lamplight.agi.compiler.Includes;
import lamplight.agi.compiler.LogicCompiler;
import lamplight.agi.model.AgiException;
import lamplight.agi.model.Bytes;
import lamplight.agi.model.Inventory;
import lamplight.agi.model.Logic;
import lamplight.agi.model.Vocabulary;
import lamplight.agi.syntax.Dialect;
import lamplight.agi.syntax.FanStrings;
import lamplight.text.Origin;
import lamplight.text.Source;

/** Turns a compiled logic into source in the fan syntax. */
public final class Decompiler {
    private static final int INDENT = 2;

    private final Vocabulary vocabulary;
    private final Inventory inventory;
    private final WordChooser words;

    public Decompiler(Vocabulary vocabulary, Inventory inventory) {
        this.vocabulary = vocabulary;
        this.inventory = inventory;
        words = new WordChooser(vocabulary);
    }

    /** Nothing if the logic is damaged, or holds what the syntax cannot say. The source is compiled to make sure. */
    public Optional<String> decompile(int number, Bytes resource) {
        try {
            Logic logic = Logic.read(resource);
            return Optional.of(sourceOf(number, logic)).filter(source -> compilesTo(source, logic));
        } catch (AgiException damage) {
            return Optional.empty();
        }
    }

    private String sourceOf(int number, Logic logic) {
        OperandWriter operands = new OperandWriter(logic.messages(), inventory, words);
        List<BlockWriter.Line> lines = new BlockWriter(logic, new StatementWriter(operands)).write();
        StringBuilder source = new StringBuilder("// Logic " + number + "\n\n");
        operands.namesUsed().forEach((name, value) -> source.append("#define %-18s %s\n".formatted(name, value)));
        source.append(operands.namesUsed().isEmpty() ? "" : "\n");
        lines.forEach(
                line -> source.append(line.text().isEmpty() ? "\n" : line.text().indent(line.depth() * INDENT)));
        source.append(logic.messages().isEmpty() ? "" : "\n");
        logic.messages()
                .forEach(
                        (message, text) -> source.append("#message " + message + " " + FanStrings.quoted(text) + "\n"));
        return source.toString();
    }

    private boolean compilesTo(String source, Logic wanted) {
        CompilationUnit unit = LogicCompiler.compile(
                new Source(new Origin(""), source),
                Includes.NONE,
                new CompilerSettings(Dialect.FAN, vocabulary, inventory, Optional.empty()));
        Logic compiled = unit.logic();
        return !unit.hasErrors()
                && Arrays.equals(compiled.code().toArray(), wanted.code().toArray())
                && compiled.messages().equals(wanted.messages());
    }
}
