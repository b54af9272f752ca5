package lamplight.gruescript.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Watches the lines inside a block for signs that the first line of a room or a thing was lost among them. */
final class DetachedLineFinder {
    private static final List<BlockKind> DESCRIBED = List.of(BlockKind.ROOM, BlockKind.THING);

    /** {@code kinds} are those of the two that the line could describe. */
    private record Row(Slice line, Set<BlockKind> kinds, boolean followsBlank, Optional<DetachedLines.Sign> sign) {}

    private final BlockKind block;
    private final List<Row> rows = new ArrayList<>();
    private final Set<String> saidOnce = new HashSet<>();

    DetachedLineFinder(BlockKind block) {
        this.block = block;
    }

    void add(Slice line, boolean followsBlank) {
        String keyword = line.firstWord().text();
        boolean belongs = Keywords.inside(block).containsKey(keyword);
        boolean isBareCarried = line.text().equals(Attribute.CARRIED.word());
        if (block.holdsInstructions() && !isBareCarried && (belongs || line.startsWith('!'))) {
            // A room or a thing has no instructions, so it cannot have started before this one.
            rows.clear();
            return;
        }
        Set<BlockKind> kinds = EnumSet.noneOf(BlockKind.class);
        DESCRIBED.stream()
                .filter(kind -> Keywords.inside(kind).containsKey(keyword))
                .forEach(kinds::add);
        if (!kinds.isEmpty()) {
            rows.add(new Row(line, kinds, followsBlank, signOf(line, kinds)));
        }
    }

    private Optional<DetachedLines.Sign> signOf(Slice line, Set<BlockKind> kinds) {
        if (!kinds.contains(block)) {
            return Optional.of(DetachedLines.Sign.MISPLACED);
        }
        Signature keyword = Keywords.inside(block).get(line.firstWord().text());
        boolean isRepeated = false;
        if (keyword instanceof Direction || keyword == Attribute.LOC || keyword == Attribute.NAME) {
            isRepeated = !saidOnce.add(line.firstWord().text());
        } else if (keyword == Attribute.PROP) {
            isRepeated =
                    !saidOnce.add("prop " + line.afterFirstWord().firstWord().text());
        }
        return isRepeated ? Optional.of(DetachedLines.Sign.REPEATED) : Optional.empty();
    }

    Optional<DetachedLines> find() {
        int start = start();
        if (start < 0) {
            return Optional.empty();
        }
        List<Row> own = rows.subList(start, rows.size());
        Set<BlockKind> kinds = EnumSet.copyOf(DESCRIBED);
        own.forEach(row -> kinds.retainAll(row.kinds()));
        if (kinds.isEmpty()) {
            return Optional.empty();
        }
        List<DetachedLines.Sign> signs =
                own.stream().flatMap(row -> row.sign().stream()).toList();
        return Optional.of(new DetachedLines(
                own.get(0).line().firstWord().range(),
                kinds,
                signs.stream().max(Comparator.naturalOrder()).orElse(DetachedLines.Sign.AFTER_BLANK_LINE),
                signs.size() > (own.get(0).followsBlank() ? 0 : 1)
                        || own.stream().anyMatch(DetachedLineFinder::isSecondPlace),
                own.stream().flatMap(row -> destination(row.line()).stream()).toList()));
    }

    private static boolean isSecondPlace(Row row) {
        return row.sign().equals(Optional.of(DetachedLines.Sign.REPEATED))
                && row.line().firstWord().text().equals(Attribute.LOC.word());
    }

    /** The last blank line before the first sign, or else that sign. With no sign, the last blank line of all. */
    private int start() {
        int paragraph = -1;
        for (int i = 0; i < rows.size(); i++) {
            paragraph = rows.get(i).followsBlank() ? i : paragraph;
            if (rows.get(i).sign().isPresent()) {
                return paragraph < 0 ? i : paragraph;
            }
        }
        return paragraph;
    }

    private static Optional<String> destination(Slice line) {
        List<Slice> words = line.words();
        String keyword = words.get(0).text();
        boolean isExit = Keywords.DIRECTIONS.containsKey(keyword) || keyword.equals(Attribute.DIR.word());
        return isExit ? Optional.of(words.get(words.size() - 1).text()) : Optional.empty();
    }
}
