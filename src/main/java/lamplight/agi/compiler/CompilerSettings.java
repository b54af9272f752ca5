package lamplight.agi.compiler;

import java.util.List;
import java.util.Optional;
import lamplight.agi.model.Inventory;
import lamplight.agi.model.Vocabulary;
import lamplight.agi.syntax.Dialect;
import lamplight.text.Encoding;
import lamplight.text.Source;

/**
 * All that compiling a logic depends on, apart from its text and what that includes.
 *
 * @param winAgi what a WinAGI project adds, if the logic is in one
 */
public record CompilerSettings(Dialect dialect, Vocabulary vocabulary, Inventory inventory, Optional<WinAgi> winAgi) {
    /**
     * What is in force in every logic of a WinAGI project.
     *
     * @param names the resources' ids, and then the reserved names
     * @param globals the file that is included without being asked for
     */
    public record WinAgi(List<Definition> names, Optional<Source> globals, Encoding codePage) {}
}
