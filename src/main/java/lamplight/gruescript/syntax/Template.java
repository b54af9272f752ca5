package lamplight.gruescript.syntax;

import java.util.List;
import java.util.Optional;

/** A text with braces in it. */
public record Template(List<Part> parts) {
    public sealed interface Part {}

    public record Words(String html) implements Part {}

    /** Such as <code>{$lamp}</code> or <code>{The $lamp}</code>. The casing is the form's. */
    public record Expression(Optional<Form> form, Casing casing, Operand principal) implements Part {}

    /** Such as <code>{Youre}</code>. It gives way to a thing of the same name. */
    public record Player(PlayerForm form, Casing casing, String written) implements Part {}

    /** Braces that make no sense. Showing them is a fault. */
    public record Broken(String why) implements Part {}
}
