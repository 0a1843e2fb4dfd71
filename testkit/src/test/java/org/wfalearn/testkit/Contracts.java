package org.wfalearn.testkit;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.junit.platform.commons.support.ReflectionSupport;
import org.wfalearn.api.spi.Algorithm;
import org.wfalearn.api.spi.CounterexamplePolicy;
import org.wfalearn.api.spi.ExactEquivalence;
import org.wfalearn.api.spi.LogAlgorithm;
import org.wfalearn.api.spi.ModelFormat;
import org.wfalearn.api.spi.Plugin;
import org.wfalearn.api.spi.Reduction;
import org.wfalearn.api.spi.Semiring;
import org.wfalearn.api.spi.SolverFactory;
import org.wfalearn.api.spi.TableClosure;
import org.wfalearn.api.spi.TestSuite;

/** Makes contracts for providers that are known only at run time, and runs their tests. */
record Contracts<W>(Semiring<W> over, Function<RandomGenerator, W> weights) {
  static DynamicNode node(Contract<?> contract) {
    String name = contract.provider().name() + " in " + contract.semiring().name();
    return DynamicContainer.dynamicContainer(
        name,
        tests(contract)
            .map(test -> DynamicTest.dynamicTest(test.getName(), () -> run(name, test, contract))));
  }

  /** The names of the tests that a provider fails, but for the one on service files. */
  static Set<String> failures(Contract<?> contract) {
    return failures(contract, name -> true);
  }

  static Set<String> failures(Contract<?> contract, Predicate<String> chosen) {
    Set<String> failed = new TreeSet<>();
    for (Method test : tests(contract).filter(test -> chosen.test(test.getName())).toList()) {
      try {
        ReflectionSupport.invokeMethod(test, contract);
      } catch (AssertionError e) {
        failed.add(test.getName());
      }
    }
    failed.remove("isListedAsAService");
    return failed;
  }

  private static void run(String name, Method test, Contract<?> contract) {
    try {
      ReflectionSupport.invokeMethod(test, contract);
    } catch (AssertionError e) {
      throw new AssertionError(name + ", " + test.getName() + ": " + e.getMessage(), e);
    }
  }

  private static Stream<Method> tests(Contract<?> contract) {
    return AnnotationSupport.findAnnotatedMethods(
        contract.getClass(), Test.class, HierarchyTraversalMode.TOP_DOWN)
        .stream();
  }

  Contract<W> semiring() {
    return new SemiringContract<>() {
      @Override
      protected Semiring<W> semiring() {
        return over;
      }

      @Override
      protected W weight(RandomGenerator random) {
        return weights.apply(random);
      }
    };
  }

  Contract<W> equivalence(ExactEquivalence<W> exact) {
    return new ExactEquivalenceContract<>() {
      @Override
      protected ExactEquivalence<W> semiring() {
        return exact;
      }

      @Override
      protected W weight(RandomGenerator random) {
        return weights.apply(random);
      }
    };
  }

  Contract<W> solver(SolverFactory<W> given) {
    return new SolverContract<>() {
      @Override
      protected SolverFactory<W> solvers() {
        return given;
      }

      @Override
      protected boolean isService() {
        return !given.name().equals(SolverFactory.GENERIC);
      }

      @Override
      protected W weight(RandomGenerator random) {
        return weights.apply(random);
      }
    };
  }

  private Contract<W> suite(TestSuite part) {
    return new TestSuiteContract<>() {
      @Override
      protected TestSuite suite() {
        return part;
      }

      @Override
      protected Semiring<W> semiring() {
        return over;
      }

      @Override
      protected W weight(RandomGenerator random) {
        return weights.apply(random);
      }
    };
  }

  Contract<W> onLogs(LogAlgorithm part) {
    return new LogAlgorithmContract<>() {
      @Override
      protected LogAlgorithm algorithm() {
        return part;
      }

      @Override
      protected Semiring<W> semiring() {
        return over;
      }

      @Override
      protected W weight(RandomGenerator random) {
        return weights.apply(random);
      }
    };
  }

  Contract<W> format(ModelFormat part, String... texts) {
    return new ModelFormatContract<>() {
      @Override
      protected ModelFormat format() {
        return part;
      }

      @Override
      protected List<String> samples() {
        return List.of(texts);
      }

      @Override
      protected Semiring<W> semiring() {
        return over;
      }

      @Override
      protected W weight(RandomGenerator random) {
        return weights.apply(random);
      }
    };
  }

  Contract<W> part(Plugin plugin) {
    return plugin instanceof TestSuite suite ? suite(suite) : learningPart(plugin);
  }

  private Contract<W> learningPart(Plugin plugin) {
    if (plugin instanceof TableClosure part) {
      return new TableClosureContract<>() {
        @Override
        protected TableClosure closure() {
          return part;
        }

        @Override
        protected Semiring<W> semiring() {
          return over;
        }

        @Override
        protected W weight(RandomGenerator random) {
          return weights.apply(random);
        }
      };
    }
    if (plugin instanceof CounterexamplePolicy part) {
      return new CounterexamplePolicyContract<>() {
        @Override
        protected CounterexamplePolicy policy() {
          return part;
        }

        @Override
        protected Semiring<W> semiring() {
          return over;
        }

        @Override
        protected W weight(RandomGenerator random) {
          return weights.apply(random);
        }
      };
    }
    if (plugin instanceof Reduction part) {
      return new ReductionContract<>() {
        @Override
        protected Reduction reduction() {
          return part;
        }

        @Override
        protected Semiring<W> semiring() {
          return over;
        }

        @Override
        protected W weight(RandomGenerator random) {
          return weights.apply(random);
        }
      };
    }
    return new AlgorithmContract<>() {
      @Override
      protected Algorithm algorithm() {
        return (Algorithm) plugin;
      }

      @Override
      protected Semiring<W> semiring() {
        return over;
      }

      @Override
      protected W weight(RandomGenerator random) {
        return weights.apply(random);
      }
    };
  }
}
