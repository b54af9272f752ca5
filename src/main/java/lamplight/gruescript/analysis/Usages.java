package lamplight.gruescript.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import lamplight.gruescript.analysis.Mention.Kind;

/** The usage of every name in a game. It is immutable, and after an edit only the edited blocks' names are counted again. */
final class Usages {
    static final Usages NONE = new Usages(List.of(), false, Map.of());

    private record Name(Kind kind, String text) {
        static Name of(Mention mention) {
            return new Name(mention.kind(), mention.name());
        }
    }

    private final List<BlockSummary> blocks;
    private final boolean hasConversation;

    /** They are in the order of their names, so that no result depends on the order of the edits. */
    private final Map<Kind, SortedMap<String, Usage>> byKind;

    private Usages(List<BlockSummary> blocks, boolean hasConversation, Map<Kind, SortedMap<String, Usage>> byKind) {
        this.blocks = blocks;
        this.hasConversation = hasConversation;
        this.byKind = byKind;
    }

    SortedMap<String, Usage> of(Kind kind) {
        return byKind.getOrDefault(kind, Collections.emptySortedMap());
    }

    /** Conversation changes what the first line of a verb block means, so switching it starts the count afresh. */
    Usages update(List<BlockSummary> edited, boolean withConversation) {
        if (withConversation != hasConversation) {
            return new Usages(List.of(), withConversation, Map.of()).update(edited, withConversation);
        }
        int shortest = Math.min(blocks.size(), edited.size());
        int before = 0;
        while (before < shortest && isSame(blocks.get(before), edited.get(before))) {
            before++;
        }
        int after = 0;
        while (before + after < shortest
                && isSame(blocks.get(blocks.size() - 1 - after), edited.get(edited.size() - 1 - after))) {
            after++;
        }
        List<BlockSummary> removed = blocks.subList(before, blocks.size() - after);
        List<BlockSummary> added = edited.subList(before, edited.size() - after);
        return new Usages(edited, hasConversation, replacing(removed, added));
    }

    @SuppressWarnings("ReferenceEquality") // A block that an edit left alone is the very same object.
    private static boolean isSame(BlockSummary one, BlockSummary other) {
        return one == other;
    }

    private Map<Kind, SortedMap<String, Usage>> replacing(List<BlockSummary> removed, List<BlockSummary> added) {
        Set<BlockSummary> gone = Collections.newSetFromMap(new IdentityHashMap<>());
        gone.addAll(removed);
        Map<Name, List<Usage.Site>> changed = new HashMap<>();
        for (BlockSummary block : removed) {
            for (Mention mention : mentionsIn(block)) {
                changed.computeIfAbsent(Name.of(mention), name -> sitesOutside(gone, name));
            }
        }
        for (BlockSummary block : added) {
            for (Mention mention : mentionsIn(block)) {
                changed.computeIfAbsent(Name.of(mention), name -> sitesOutside(gone, name))
                        .add(new Usage.Site(mention, block));
            }
        }

        Map<Kind, SortedMap<String, Usage>> tables = new EnumMap<>(Kind.class);
        changed.forEach((name, sites) -> {
            SortedMap<String, Usage> table = tables.computeIfAbsent(name.kind(), kind -> new TreeMap<>(of(kind)));
            if (sites.isEmpty()) {
                table.remove(name.text());
            } else {
                table.put(name.text(), new Usage(name.kind(), name.text(), sites));
            }
        });
        byKind.forEach(tables::putIfAbsent);
        return tables;
    }

    private List<Usage.Site> sitesOutside(Set<BlockSummary> gone, Name name) {
        Usage usage = of(name.kind()).get(name.text());
        List<Usage.Site> sites = new ArrayList<>(usage == null ? List.of() : usage.sites);
        sites.removeIf(site -> gone.contains(site.block()));
        return sites;
    }

    /** What follows {@code verb go} counts as a direction here, so that a block's share depends on no other block. */
    private List<Mention> mentionsIn(BlockSummary block) {
        return block.allMentions(hasConversation, name -> false);
    }
}
