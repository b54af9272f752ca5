package lamplight.agi.compiler;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lamplight.agi.model.Code;
import lamplight.agi.syntax.Dialect;
import lamplight.agi.syntax.Token;
import lamplight.language.Diagnostic;
import lamplight.text.Span;

/** Compiles labels, and the jumps to them. */
final class LabelCompiler {
    private record Jump(Token label, int distanceAt) {}

    private final CompilationUnit unit;
    private final Map<String, Integer> offsets = new LinkedHashMap<>();
    private final List<Jump> jumps = new ArrayList<>();

    LabelCompiler(CompilationUnit unit) {
        this.unit = unit;
    }

    void declare(Token name) {
        Span earlier = unit.labels.putIfAbsent(name.text(), name.span());
        offsets.putIfAbsent(name.text(), unit.code.length());
        if (earlier != null) {
            unit.error(name.span(), "There is a label " + name.shown() + " already, at " + earlier.place() + ".");
        }
    }

    void jumpTo(Token label) {
        unit.code.u8(Code.JUMP).u16(0);
        jumps.add(new Jump(label, unit.code.length() - 2));
    }

    void finish() {
        for (Jump jump : jumps) {
            Token label = jump.label();
            String name = declaredSpelling(label.text());
            unit.labelUses.add(new Token(label.sort(), name, label.span()));
            Integer target = offsets.get(name);
            if (target == null) {
                unit.diagnostics.add(Diagnostic.error(label.span(), "There is no label " + label.shown() + ".")
                        .suggesting(offsets.keySet()));
            } else {
                unit.code.patch16(jump.distanceAt(), target - jump.distanceAt() - 2);
            }
        }
    }

    private String declaredSpelling(String name) {
        if (unit.dialect == Dialect.SIERRA || offsets.containsKey(name)) {
            return name;
        }
        return offsets.keySet().stream()
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .orElse(name);
    }
}
