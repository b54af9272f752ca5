package lamplight.agi.rooms;

/**
 * What a WinAGI project says of a logic.
 *
 * @param id its name in the sources, which is {@code Logic7} unless the author has chosen one
 * @param description empty if it has none
 */
public record LogicDetails(String id, String description, boolean isRoom) {}
