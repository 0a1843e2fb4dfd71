package org.wfalearn.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wfalearn.api.Alphabet;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.InvalidInputException;
import org.wfalearn.api.testing.Automata;
import org.wfalearn.api.testing.Prerequisites;

/** Runs the commands that refusals print, and checks the weights of what they make. */
class AdviceTest extends FileFixture {
  @BeforeEach
  void needTheTools() {
    Stream.of("fstcompile", "hfst-txt2fst", "foma").forEach(Prerequisites::program);
    file("IN.syms", "<eps> 0\np 1\nq 2\n");
    file("OUT.syms", "<eps> 0\nq 1\nr 2\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
          printf '0 1 p r 1.5\\n1 2 q q\\n2 2\\n'                                    ! p q ! 3.5
          printf '0 1 p <eps> 1.5\\n1 2 q q\\n2 2\\n'                                ! q   ! 3.5
          printf '0 1 4 7 1.5\\n1 2 5 5\\n2 2\\n'                                    ! 4 5 ! 3.5
          printf '0 1 9 0 1.5\\n1 2 5 5\\n2 2\\n'                                    ! 5   ! 3.5
          echo 'p:r::1.5 q::2' | hfst-regexp2fst | hfst-fst2txt                      ! p q ! 3.5
          echo 'p:0::1.5 q::2' | hfst-regexp2fst | hfst-fst2txt                      ! q   ! 3.5
          echo '"@P.N.A@" p ["@R.N.A@" q::4 | "@D.N@" q::1]' | hfst-regexp2fst | hfst-fst2txt ! p q ! 4
          printf 'p::2\\np::1\\n' | hfst-regexp2fst | hfst-fst2txt                   ! p   ! 2
          foma -q -e 'regex p:r q;' -e 'write att s' -s >/dev/null; cat s            ! p q ! 0
          echo 'p::2 q' | hfst-regexp2fst                                            ! p q ! 2
          printf '0 1 3 3\\n1 2\\n' | fstcompile                                     ! 3   ! 2
          foma -q -e 'regex p q;' -e 'save stack s' -s >/dev/null; zcat s            ! p q ! 0
          """)
  void theAdviceOfARefusalLeadsToTheRightWeight(String maker, String word, String weight)
      throws Exception {
    shell("(" + maker + ") > FILE");
    String message =
        assertThrows(InvalidInputException.class, () -> READER.read(folder.resolve("FILE")))
            .getMessage();
    assertTrue(message.contains(" with: "), message);
    String advice = message.substring(message.indexOf(" with: ") + " with: ".length());

    // As in a user's shell: hfst-head may close its input while the step before it still writes.
    shell("set +o pipefail; " + advice + (advice.contains("model.att") ? "" : " > model.att"));

    assertEquals(weight, weight(READER.read(folder.resolve("model.att")), word.split(" ")));
  }

  @Test
  void fstrmepsilonKeepsTheWeights() throws Exception {
    Path before = file("m.att", "0 1 0 0.5\n1 1 1 2\n1 2 0 1\n2 2 2 0.25\n2 3\n");

    Path after =
        file(
            "n.att",
            shell("fstcompile --acceptor m.att | fstrmepsilon | fstprint --show_weight_one"));

    Automata.assertAgree(READER.read(before, MIN), READER.read(after, MIN), 4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"2 1", "0 1 2", "1 2", "3 p 1", "1 0", "10 2 1"})
  void symbolsThatAreNumbersComeBackFromOpenFstsIds(String symbols) throws Exception {
    Alphabet alphabet = Alphabet.of(symbols.split(" "));
    Random random = new Random(1);
    Automaton<Double> model =
        RoundTripTest.renamed(
            Automata.random(MAX, 2, alphabet.size(), () -> (double) random.nextInt(50)), alphabet);
    new ModelWriter().write(model, folder.resolve("m.att"));
    Path printed =
        file("printed", shell("fstcompile --acceptor --isymbols=m.att.syms m.att | fstprint"));

    ModelReader reader = noting.withSymbols(folder.resolve("m.att.syms"));
    Automata.assertAgree(model, reader.read(printed, MAX), 3);
    Automata.assertAgree(model, reader.read(folder.resolve("m.att"), MAX), 3);
    assertNoticed();
  }
}
