package org.wfalearn.learner.table;

import java.util.Optional;
import java.util.ServiceLoader;
import org.wfalearn.api.spi.Field;
import org.wfalearn.api.spi.Semiring;
import org.wfalearn.api.spi.TablePreset;

/** The table learner's named combinations of a closure and a refinement. */
public final class Presets {
  private Presets() {}

  private abstract static class Preset implements TablePreset {
    private final String name;
    private final String closure;
    private final String refinement;
    private final String note;

    Preset(String name, String closure, String refinement, String note) {
      this.name = name;
      this.closure = closure;
      this.refinement = refinement;
      this.note = note;
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public String closure() {
      return closure;
    }

    @Override
    public String refinement() {
      return refinement;
    }

    @Override
    public String description() {
      return closure + " with " + refinement + ": " + note;
    }
  }

  /** The paper's Algorithm 1. Every hypothesis agrees with every word in the table. */
  public static final class ColumnClosed extends Preset {
    /** For {@link ServiceLoader}. */
    public ColumnClosed() {
      super("column-closed", "rows-and-columns", "balle", "the paper's Algorithm 1");
    }
  }

  /** Van Heerdt, Kupke, Rot and Silva's algorithm. A hypothesis agrees with the first row only. */
  public static final class VanHeerdt extends Preset {
    /** For {@link ServiceLoader}. */
    public VanHeerdt() {
      super("van-heerdt", "rows", "maler-pnueli", "van Heerdt et al.'s algorithm");
    }
  }

  /** Balle and Mohri's algorithm, for fields, where closed rows make closed columns. */
  public static final class BalleMohri extends Preset {
    /** For {@link ServiceLoader}. */
    public BalleMohri() {
      super("balle-mohri", "rows", "balle", "for fields");
    }

    @Override
    public Optional<String> refusal(Semiring<?> semiring) {
      return semiring instanceof Field<?>
          ? Optional.empty()
          : Optional.of(
              "it needs a field; hybrid is the same method elsewhere, where it can stall");
    }
  }

  /** Balle and Mohri's parts outside a field, where a counterexample can change nothing. */
  public static final class Hybrid extends Preset {
    /** For {@link ServiceLoader}. */
    public Hybrid() {
      super("hybrid", "rows", "balle", "can stall outside a field");
    }
  }
}
