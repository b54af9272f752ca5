package lamplight.scottkit.model;

import java.util.Map;
import java.util.Optional;
import lamplight.scottkit.program.Command;

/**
 * The words for the commands that can do something.
 *
 * @param byCommand for each command that an action or an exit answers, or that moves an item
 * @param movingAll for GET ALL and DROP ALL, where the rules have them
 * @param idling words that only let a turn go by
 */
public record Phrases(Map<Command, String> byCommand, Map<Command, String> movingAll, Optional<String> idling) {}
