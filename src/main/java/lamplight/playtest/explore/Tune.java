package lamplight.playtest.explore;

final class Tune {
    static final int RESTART = Integer.getInteger("restart", 40);
    static final double RANK = Integer.getInteger("rank", 15) / 10.0;
    static final int BUDGET = Integer.getInteger("budget", 200000);
    static final int TABOO = Integer.getInteger("taboo", 3);

    static final int AIM = Integer.getInteger("aim", 70);

    static final int KNOWN = Integer.getInteger("known", 60);

    static final int PAIRS = Integer.getInteger("pairs", 25);
    static final int WEIGHT = Integer.getInteger("weight", 4);
}
