package lamplight.gruescript.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import lamplight.gruescript.analysis.Mention.Kind;
import lamplight.gruescript.syntax.Attribute;
import lamplight.gruescript.syntax.BlockKind;
import lamplight.gruescript.syntax.DetachedLines;
import lamplight.gruescript.syntax.Entry;
import lamplight.gruescript.syntax.Keywords;
import lamplight.language.Compass;
import lamplight.language.Severity;
import lamplight.language.checks.MissingDeclaration;
import lamplight.text.NearWords;
import lamplight.text.Span;

/** Pairs lines that have lost their {@code room} or {@code thing} line with the name that it gave them. */
final class MissingDeclarationFinder {
    /** A game with more faults than these has not merely lost a line. */
    private static final int MOST_NAMES = 20;

    private static final int MOST_BLOCKS = 1000;

    private final Index index;
    private final List<UnknownName> unknown;

    MissingDeclarationFinder(Index index, List<UnknownName> unknown) {
        this.index = index;
        this.unknown = unknown.stream()
                .filter(each -> each.kind() != Kind.PROCEDURE && Keywords.isName(each.name()))
                .filter(each -> !index.isThing(each.name()) && !index.isRoom(each.name()))
                .sorted(Comparator.comparingInt(each -> -each.places().size()))
                .limit(MOST_NAMES)
                .toList();
    }

    /** The surest evidence is tried first. */
    Optional<MissingDeclaration> find() {
        return pair(this::leadsBackTo)
                .or(() -> pair(this::isFollowedByUseOf))
                .or(this::findByExits)
                .or(() -> pair((block, name) -> linesOf(block).isClear() && !isMistyped(name)))
                .or(() -> pair((block, name) -> linesOf(block).isClear()))
                .or(this::findNameless);
    }

    private Optional<MissingDeclaration> pair(BiPredicate<Declaration, UnknownName> belongTogether) {
        for (UnknownName name : unknown) {
            Optional<Declaration> block = index.withDetachedLines.stream()
                    .limit(MOST_BLOCKS)
                    .filter(each -> kindOf(name, linesOf(each)).isPresent() && belongTogether.test(each, name))
                    .max(Comparator.comparing(each -> linesOf(each).sign()));
            if (block.isPresent() && (linesOf(block.get()).isClear() || !isMistyped(name))) {
                BlockKind kind = kindOf(name, linesOf(block.get())).orElseThrow();
                return Optional.of(named(firstWordIn(block.get()), kind, name));
            }
        }
        return Optional.empty();
    }

    private boolean leadsBackTo(Declaration block, UnknownName name) {
        return linesOf(block).exits().stream()
                .map(index.rooms::get)
                .anyMatch(room -> room != null
                        && room.neighbours().contains(name.name())
                        && (linesOf(block).isClear() || !room.neighbours().contains(block.name())));
    }

    /** The blocks that use a room or a thing most often come straight after it. */
    private boolean isFollowedByUseOf(Declaration block, UnknownName name) {
        if (linesOf(block).sign() == DetachedLines.Sign.AFTER_BLANK_LINE && !isBlankLineTelling(name)) {
            return false;
        }
        int start = block.anchor().offset();
        int firstUse = name.places().stream()
                .mapToInt(place -> place.block().anchor().offset())
                .filter(offset -> offset > start)
                .findFirst()
                .orElse(-1);
        return firstUse >= 0
                && index.declarationsAfter(block).stream()
                        .takeWhile(each -> each.anchor().offset() <= firstUse)
                        .noneMatch(each ->
                                each.is(BlockKind.ROOM) || (each.is(BlockKind.THING) && name.kind() != Kind.ROOM));
    }

    /** It is not if the author puts them inside other blocks too, or the name may simply have yet to be declared. */
    private boolean isBlankLineTelling(UnknownName name) {
        return index.withDetachedLines.size() == 1 && MissingDeclaration.isLikely(name.lines());
    }

    /** With no blank lines to go by, a room's exits pass to the room above, and lead to rooms that do not lead back. */
    private Optional<MissingDeclaration> findByExits() {
        for (UnknownName name : unknown) {
            if (name.kind() != Kind.ROOM || isMistyped(name)) {
                continue;
            }
            for (Declaration room : index.rooms.values()) {
                List<Entry> exits = room.entries(Attribute.DIR).stream()
                        .dropWhile(each -> !isWayBackFrom(name, each, room))
                        .toList();
                // Exits that lead to the missing room are not its own: it has just not been written yet.
                if (!exits.isEmpty()
                        && exits.stream().noneMatch(exit -> exit.word(1).equals(name.name()))) {
                    Span direction =
                            room.anchor().span(exits.get(0).words().get(0).range());
                    return Optional.of(named(direction, BlockKind.ROOM, name));
                }
            }
        }
        return Optional.empty();
    }

    private boolean isWayBackFrom(UnknownName name, Entry exit, Declaration owner) {
        Declaration destination = index.rooms.get(exit.word(1));
        return destination != null
                && !destination.neighbours().contains(owner.name())
                && destination.entries(Attribute.DIR).stream()
                        .anyMatch(back -> back.word(1).equals(name.name())
                                && Compass.wayBack(back.word(0)).equals(Optional.of(exit.word(0))));
    }

    /** Lines that only repeat themselves are allowed, so without a name to go by they get no error. */
    private Optional<MissingDeclaration> findNameless() {
        return index.withDetachedLines.stream()
                .filter(block -> linesOf(block).isClear())
                .findFirst()
                .map(block -> {
                    DetachedLines lines = linesOf(block);
                    String keyword = kindToDeclare(lines).word();
                    Severity severity =
                            lines.sign() == DetachedLines.Sign.MISPLACED ? Severity.ERROR : Severity.WARNING;
                    return new MissingDeclaration(
                            firstWordIn(block),
                            severity,
                            keyword,
                            Optional.empty(),
                            keyword + " " + unusedName(keyword));
                });
    }

    private String unusedName(String keyword) {
        String name = "new_" + keyword;
        for (int number = 2; index.isThing(name) || index.isRoom(name); number++) {
            name = "new_" + keyword + number;
        }
        return name;
    }

    private boolean isMistyped(UnknownName name) {
        boolean hasNearName = index.isVariable(name.name())
                || NearWords.closest(name.name(), name.candidates(index)).isPresent();
        return hasNearName && !MissingDeclaration.isLikely(name.lines());
    }

    private Optional<BlockKind> kindOf(UnknownName name, DetachedLines lines) {
        BlockKind kind =
                switch (name.kind()) {
                    case ROOM -> BlockKind.ROOM;
                    case THING -> BlockKind.THING;
                    default -> kindToDeclare(lines);
                };
        return Optional.of(kind).filter(lines.kinds()::contains);
    }

    private BlockKind kindToDeclare(DetachedLines lines) {
        BlockKind likelier = index.rooms.isEmpty() ? BlockKind.ROOM : BlockKind.THING;
        return lines.kinds().contains(likelier)
                ? likelier
                : lines.kinds().iterator().next();
    }

    private static MissingDeclaration named(Span firstWord, BlockKind kind, UnknownName name) {
        return new MissingDeclaration(
                firstWord, Severity.ERROR, kind.word(), Optional.of(name.name()), kind.word() + " " + name.name());
    }

    private static DetachedLines linesOf(Declaration block) {
        return block.block().detached().orElseThrow();
    }

    private static Span firstWordIn(Declaration block) {
        return block.anchor().span(linesOf(block).firstWord());
    }
}
