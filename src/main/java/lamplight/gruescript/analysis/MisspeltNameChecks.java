package lamplight.gruescript.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lamplight.gruescript.analysis.Mention.Use;
import lamplight.gruescript.syntax.Value;
import lamplight.language.Diagnostic;
import lamplight.language.Diagnostics;
import lamplight.language.QuickFix;
import lamplight.text.NearWords;
import lamplight.text.Span;
import lamplight.text.TextEdit;
import lamplight.text.Wording;

/**
 * Finds the tags, properties or variables that are read and never set, which is always a fault, and those that are set
 * and never read, which is one only if another name is evidently meant.
 */
final class MisspeltNameChecks {
    /** Each is compared with every other name, and no real game has nearly so many that do nothing. */
    private static final int MOST_UNREAD = 300;

    private final ImplicitNameKind names;
    private final Index index;
    private final SlipEvidence evidence;
    private final Diagnostics diagnostics;
    private final Map<String, Usage> neverSet = new LinkedHashMap<>();
    private final List<Usage> neverRead = new ArrayList<>();
    private final Set<String> readWithCapitals = new HashSet<>();

    MisspeltNameChecks(ImplicitNameKind names, Index index, SlipEvidence evidence, Diagnostics diagnostics) {
        this.names = names;
        this.index = index;
        this.evidence = evidence;
        this.diagnostics = diagnostics;
    }

    void run() {
        index.usages(names.kind).forEach(this::sort);
        List<Usage> unread = neverRead.stream()
                .filter(this::isSurelyUnread)
                .limit(MOST_UNREAD)
                .toList();
        if (!unread.isEmpty()) {
            Set<Usage> idle = Set.copyOf(unread);
            List<Usage> likely = index.usages(names.kind).stream()
                    .filter(usage -> usage.count() > 1 || !idle.contains(usage))
                    .toList();
            unread.forEach(usage -> checkUnread(usage, likely));
        }
        neverSet.values().forEach(this::reportUnset);
    }

    private void sort(Usage usage) {
        if (names.isSet(usage)) {
            if (!names.isRead(usage) && !isNumber(usage)) {
                neverRead.add(usage);
            }
            return;
        }
        String name = nameMeantBy(usage);
        if (!name.equals(usage.name)) {
            readWithCapitals.add(name);
        }
        boolean isSet = names.setByEngine().contains(name)
                || index.usage(names.kind, name).filter(names::isSet).isPresent()
                || index.isSet(names.kind, name, names.setByReference)
                || (names == ImplicitNameKind.PROPERTY
                        && index.dynamicEffects.contains(names.setByReference)
                        && (isNumber(usage) || index.mayBeValue(name)));
        if (!isSet && neverSet.size() <= Diagnostics.MOST_OF_A_SEVERITY) {
            neverSet.put(usage.name, usage);
        }
    }

    private static boolean isNumber(Usage usage) {
        return Value.of(usage.name).isNumber();
    }

    private boolean isSurelyUnread(Usage usage) {
        return !names.readByEngine().contains(usage.name)
                && !readWithCapitals.contains(usage.name)
                && !index.mayBeUsedUnseen(usage.name)
                && !(index.dynamicEffects.contains(names.readByReference) && index.mayBeValue(usage.name));
    }

    private void checkUnread(Usage unread, List<Usage> likely) {
        Optional<Usage> otherHalf = neverSet.values().stream()
                .filter(unset -> isOtherHalf(unset, unread))
                .findFirst();
        if (otherHalf.isPresent()) {
            reportEither(unread, otherHalf.get());
        } else {
            likelierName(unread, likely)
                    .filter(meant -> unread.name.length() == 1 || !evidence.isWrittenElsewhere(unread))
                    .ifPresent(meant -> reportUnread(unread, meant));
        }
    }

    /** One name that is only read and one that is only set are evidence for each other, so they may differ by more. */
    private boolean isOtherHalf(Usage unset, Usage unread) {
        return NearWords.areOneSlipApart(unset.name, unread.name)
                || (unread.name.length() > 2
                        && NearWords.closest(unread.name, List.of(unset.name)).isPresent());
    }

    /** If nothing tells which spelling is the slip, both are marked. */
    private void reportEither(Usage unread, Usage unset) {
        String other = nameMeantBy(unset);
        if (names.readByEngine().contains(other) || evidence.prefers(unset, unread)) {
            neverSet.remove(unset.name);
            reportUnread(unread, other);
        } else if (!evidence.prefers(unread, unset) && !index.placesOf(unset).isEmpty()) {
            String message = "Either %s here or %s at line %d is misspelt: one is only set, and the other is never set."
                    .formatted(
                            Wording.quote(unread.name),
                            Wording.quote(other),
                            index.placesOf(unset).get(0).span().line());
            for (Place place : index.placesOf(unread)) {
                diagnostics.add(
                        Diagnostic.warning(place.span(), message).withFix(QuickFix.changingTo(other, place.span())));
            }
        }
    }

    private String nameMeantBy(Usage usage) {
        return names == ImplicitNameKind.TAG ? usage.name : index.meant(names.kind, usage.name);
    }

    /** A name that does something, or else one that is written more often. */
    private Optional<String> likelierName(Usage unread, List<Usage> likely) {
        Optional<String> builtIn = names.readByEngine().stream()
                .filter(name -> SlipEvidence.resembles(unread.name, name))
                .findFirst();
        return builtIn.or(() -> likely.stream()
                .filter(other -> NearWords.areOneSlipApart(unread.name, other.name))
                .filter(other -> SlipEvidence.resembles(unread.name, other.name) || isReadInstead(other, unread))
                .filter(other ->
                        names.isRead(other) || !isSurelyUnread(other) || (unread.count() == 1 && other.count() > 1))
                .max(Comparator.comparingInt(Usage::count))
                .map(other -> other.name));
    }

    /** As when a block rolls a die into {@code z}, and then tests {@code x}. */
    private boolean isReadInstead(Usage other, Usage unread) {
        if (unread.count() > 1 || SlipEvidence.areNumbered(unread.name, other.name)) {
            return false;
        }
        List<Use> uses = unread.sites.get(0).block().mentions().stream()
                .filter(mention ->
                        mention.kind() == other.kind && mention.name().equals(other.name))
                .map(Mention::use)
                .toList();
        return uses.contains(Use.TESTS) && !uses.contains(Use.SETS);
    }

    private void reportUnread(Usage unread, String meant) {
        index.probablyMeant.add(meant);
        for (Place place : index.placesOf(unread)) {
            diagnostics.add(Diagnostic.warning(place.span(), names.neverRead(unread.name))
                    .meaning(meant));
        }
    }

    private void reportUnset(Usage unset) {
        Optional<String> meant = diagnostics.nearest(unset.name, this::setNames);
        for (Place place : index.placesOf(unset)) {
            Diagnostic warning = Diagnostic.warning(place.span(), names.neverSet(unset.name));
            if (names == ImplicitNameKind.VARIABLE && index.mayBeValue(unset.name) && meant.isEmpty()) {
                diagnostics.add(withoutDollar(warning));
            } else if (names != ImplicitNameKind.VARIABLE && index.isVariable(unset.name) && takesReference(place)) {
                diagnostics.add(warning.meaning("$" + unset.name));
            } else if (meant.isPresent() || !mayBeHarmless(place)) {
                diagnostics.add(warning.meaning(meant));
            }
        }
    }

    private static boolean takesReference(Place place) {
        return place.mention().use() != Use.DECLARES;
    }

    /** A spare {@code tagdesc} does no harm, and a property's name may be put together during play. */
    private boolean mayBeHarmless(Place place) {
        return place.mention().use() == Use.DECLARES
                || (names == ImplicitNameKind.PROPERTY && index.dynamicEffects.contains(names.setByReference));
    }

    private static Diagnostic withoutDollar(Diagnostic warning) {
        Span name = warning.span();
        if (!name.source().text().startsWith("$", name.start() - 1)) {
            return warning;
        }
        Span dollar = name.source().span(name.start() - 1, name.start());
        return warning.withFix("Remove the \"$\"", new TextEdit(dollar, ""));
    }

    private Iterator<String> setNames() {
        Stream<String> own =
                index.usages(names.kind).stream().filter(names::isSet).map(usage -> usage.name);
        return Stream.concat(own, names.setByEngine().stream().sorted()).iterator();
    }
}
