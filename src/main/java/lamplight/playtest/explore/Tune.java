package lamplight.playtest.explore;

final class Tune {
    static final int RESTART = Integer.getInteger("restart", 10);
    static final double RANK = Integer.getInteger("rank", 10) / 10.0;
    static final int BUDGET = Integer.getInteger("budget", 30000);
    static final int TABOO = Integer.getInteger("taboo", 10);
}
