/** The deterministic algorithm, which learns models with one path for each word. */
module org.wfalearn.deterministic {
  requires org.wfalearn.api;
  requires static org.jspecify;

  provides org.wfalearn.api.spi.Algorithm with
      org.wfalearn.deterministic.Deterministic;
}
