package lamplight.gruescript.analysis;

import java.util.List;
import lamplight.gruescript.analysis.Mention.Kind;
import lamplight.gruescript.analysis.Mention.Use;

/** What a whole game does with one name of one kind. */
final class Usage {
    /** One place where it is written. */
    record Site(Mention mention, BlockSummary block) {}

    final Kind kind;
    final String name;
    final List<Site> sites;
    private final int[] counts = new int[Use.values().length];

    Usage(Kind kind, String name, List<Site> sites) {
        this.kind = kind;
        this.name = name;
        this.sites = sites;
        sites.forEach(site -> counts[indexOf(site.mention().use())]++);
    }

    @SuppressWarnings("EnumOrdinal") // The counts never leave this object.
    private static int indexOf(Use use) {
        return use.ordinal();
    }

    boolean has(Use use) {
        return count(use) > 0;
    }

    int count(Use use) {
        return counts[indexOf(use)];
    }

    int count() {
        return sites.size();
    }
}
