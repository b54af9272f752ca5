package lamplight.gruescript.analysis;

import java.util.Set;
import lamplight.gruescript.analysis.Mention.Kind;
import lamplight.gruescript.analysis.Mention.Use;
import lamplight.gruescript.engine.Tags;
import lamplight.gruescript.engine.Variables;
import lamplight.text.Wording;

/** The kinds of name that need no declaration, so that a slip in one silently makes another. */
enum ImplicitNameKind {
    TAG(Kind.TAG, DynamicEffect.SETS_ANY_TAG, DynamicEffect.READS_ANY_TAG),
    PROPERTY(Kind.PROPERTY, DynamicEffect.SETS_ANY_PROPERTY, DynamicEffect.READS_ANY_PROPERTY),
    VARIABLE(Kind.VARIABLE, DynamicEffect.SETS_ANY_VARIABLE, DynamicEffect.READS_ANY_VARIABLE);

    final Kind kind;
    final DynamicEffect setByReference;
    final DynamicEffect readByReference;

    ImplicitNameKind(Kind kind, DynamicEffect setByReference, DynamicEffect readByReference) {
        this.kind = kind;
        this.setByReference = setByReference;
        this.readByReference = readByReference;
    }

    /** A {@code var} sets its variable, and a {@code tagdesc} reads its tag. */
    boolean isSet(Usage usage) {
        return usage.has(Use.SETS) || (usage.has(Use.DECLARES) && this == VARIABLE);
    }

    boolean isRead(Usage usage) {
        return usage.has(Use.TESTS) || usage.has(Use.GATHERS) || (usage.has(Use.DECLARES) && this == TAG);
    }

    Set<String> setByEngine() {
        return switch (this) {
            case TAG -> Set.of(Tags.WORN);
            case PROPERTY -> BuiltIns.PROPERTIES.keySet();
            case VARIABLE -> Variables.KEPT_BY_ENGINE;
        };
    }

    Set<String> readByEngine() {
        return switch (this) {
            case TAG -> BuiltIns.TAGS.keySet();
            case PROPERTY -> BuiltIns.PROPERTIES.keySet();
            case VARIABLE -> BuiltIns.VARIABLES.keySet();
        };
    }

    String neverSet(String name) {
        return this == TAG
                ? "Nothing is ever given the tag " + Wording.quote(name) + "."
                : "Nothing sets the " + kind.noun() + " " + Wording.quote(name) + ", so it is always 0.";
    }

    String neverRead(String name) {
        return "Nothing " + (this == TAG ? "tests" : "reads") + " the " + kind.noun() + " " + Wording.quote(name)
                + ", so this has no effect.";
    }
}
