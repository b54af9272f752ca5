package lamplight.language;

/** How much of something limited a game has used. */
public record Gauge(String name, int used, int limit) {}
