package lamplight.gruescript.engine;

import org.jspecify.annotations.Nullable;

/**
 * Numbers by name, in a hash table with open addressing. Nearly every instruction looks a name up, and a {@code HashMap}
 * is several times slower at that.
 */
final class NameTable {
    private @Nullable String[] names;
    private int[] numbers;
    private int size;

    NameTable() {
        names = new String[16];
        numbers = new int[names.length];
    }

    NameTable(NameTable other) {
        names = other.names.clone();
        numbers = other.numbers.clone();
        size = other.size;
    }

    /** {@link World#NONE} if there is none. */
    int numberOf(String name) {
        int position = positionOf(name);
        return names[position] == null ? World.NONE : numbers[position];
    }

    /** The name must be new. */
    void add(String name, int number) {
        size++;
        if (size > names.length / 3) {
            grow();
        }
        store(name, number);
    }

    /** Where the name is, or else the empty place where it belongs. */
    private int positionOf(String name) {
        int mask = names.length - 1;
        int position = spread(name.hashCode()) & mask;
        while (names[position] != null && !name.equals(names[position])) {
            position = (position + 1) & mask;
        }
        return position;
    }

    /** Names such as x1, x2 and x3 have consecutive hash codes, which would otherwise fill one long stretch. */
    private static int spread(int hash) {
        return (hash * 0x9E3779B9) >>> 12;
    }

    private void store(String name, int number) {
        int position = positionOf(name);
        names[position] = name;
        numbers[position] = number;
    }

    private void grow() {
        @Nullable String[] oldNames = names;
        int[] oldNumbers = numbers;
        names = new String[2 * oldNames.length];
        numbers = new int[names.length];
        for (int i = 0; i < oldNames.length; i++) {
            String name = oldNames[i];
            if (name != null) {
                store(name, oldNumbers[i]);
            }
        }
    }
}
