package lamplight.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;
import lamplight.language.Symbol;
import lamplight.language.SymbolKind;

/**
 * What a recovery copy says of an unsaved rename that its text has a part of.
 *
 * @param parts how many texts have one
 * @param declares whether this text declares the symbol
 * @param moves the files that take new names when this text is saved, by their old paths
 */
public record RenamePart(UUID id, Symbol symbol, String newName, int parts, boolean declares, Map<Path, Path> moves) {
    private static final int FIXED_FIELDS = 9;

    RenamePart withPaths(UnaryOperator<Path> change) {
        Map<Path, Path> changed = new LinkedHashMap<>();
        moves.forEach((from, to) -> changed.put(change.apply(from), change.apply(to)));
        return new RenamePart(id, symbol, newName, parts, declares, changed);
    }

    List<String> fields() {
        SymbolKind kind = symbol.kind();
        List<String> fields = new ArrayList<>(List.of(
                id.toString(),
                kind.singular(),
                kind.plural(),
                kind.role().name(),
                symbol.scope(),
                symbol.name(),
                newName,
                String.valueOf(parts),
                String.valueOf(declares)));
        moves.forEach((from, to) -> fields.addAll(List.of(from.toString(), to.toString())));
        return fields;
    }

    /** Nothing if the fields are damaged. */
    static Optional<RenamePart> of(List<String> fields) {
        try {
            SymbolKind kind = new SymbolKind(fields.get(1), fields.get(2), SymbolKind.Role.valueOf(fields.get(3)));
            Map<Path, Path> moves = new LinkedHashMap<>();
            for (int at = FIXED_FIELDS; at < fields.size(); at += 2) {
                moves.put(Path.of(fields.get(at)), Path.of(fields.get(at + 1)));
            }
            return Optional.of(new RenamePart(
                    UUID.fromString(fields.get(0)),
                    new Symbol(kind, fields.get(5), false, fields.get(4)),
                    fields.get(6),
                    Integer.parseInt(fields.get(7)),
                    Boolean.parseBoolean(fields.get(8)),
                    moves));
        } catch (IndexOutOfBoundsException | IllegalArgumentException damaged) {
            return Optional.empty();
        }
    }
}
