package lamplight.gruescript.syntax;

/** The keyword that starts an instruction. */
public sealed interface Opcode extends Signature permits Command, Assertion, Loop {}
