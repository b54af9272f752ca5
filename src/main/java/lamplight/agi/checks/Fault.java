package lamplight.agi.checks;

/** Something that an interpreter would stop on, at an offset in a logic's code. */
record Fault(int offset, String message) {}
