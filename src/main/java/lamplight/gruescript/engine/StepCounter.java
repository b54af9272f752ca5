package lamplight.gruescript.engine;

/** Bounds the work of a turn by counting it, so that a game that runs away is stopped at the same point each time. */
final class StepCounter {
    static final int MOST_STEPS = 2_000_000;
    static final int DEEPEST = 500;
    static final int LONGEST_TEXT = 200_000;
    static final int MOST_PARAGRAPHS = 5_000;
    static final int MOST_NAMES = 50_000;

    private long steps;
    private int depth;

    void renew() {
        steps = 0;
        depth = 0;
    }

    void spend(long amount) {
        steps += amount;
        if (steps > MOST_STEPS) {
            throw GameFaultException.runaway(
                    "This turn was stopped after " + MOST_STEPS + " steps. Is there an endless loop?");
        }
    }

    void enter() {
        if (++depth > DEEPEST) {
            throw GameFaultException.runaway(
                    "Procedures and iterators went more than " + DEEPEST + " deep. Does one call itself for ever?");
        }
    }

    void leave() {
        depth--;
    }

    static void checkNames(int count, String kind) {
        if (count > MOST_NAMES) {
            throw GameFaultException.runaway("The game has made more than " + MOST_NAMES + " " + kind + ".");
        }
    }
}
