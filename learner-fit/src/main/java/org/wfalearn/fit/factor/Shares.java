package org.wfalearn.fit.factor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How many cells of each row and column a rectangle alone covers. A rectangle grows as large as it
 * can, and so takes in lines that are another state's business. Those go first, the slightest
 * before the others, for as long as every cell stays covered.
 */
final class Shares {
  /** The cells of one row or column in one rectangle. */
  private record Line(int state, int[] cells) {}

  /** For each rectangle and row, the cells that are its alone. */
  final int[][] inRow;

  /** The same for each column. */
  final int[][] inColumn;

  private final int[] covers;
  private final boolean[][] held;

  Shares(Block block, List<Rectangle> cover) {
    this.inRow = new int[cover.size()][block.rows()];
    this.inColumn = new int[cover.size()][block.columns()];
    this.covers = new int[block.weights().length];
    this.held = new boolean[cover.size()][covers.length];
    for (int state = 0; state < cover.size(); state++) {
      for (int cell : cover.get(state).cells()) {
        held[state][cell] = true;
        covers[cell]++;
      }
    }
    lines(block).forEach(this::dropIfNeedless);
    for (int state = 0; state < cover.size(); state++) {
      for (int cell : cover.get(state).cells()) {
        int own = held[state][cell] && covers[cell] == 1 ? 1 : 0;
        inRow[state][cell / block.columns()] += own;
        inColumn[state][cell % block.columns()] += own;
      }
    }
  }

  /** Returns the lines of all rectangles, those with the fewest cells first. */
  private List<Line> lines(Block block) {
    int width = block.columns();
    List<Line> lines = new ArrayList<>();
    for (int state = 0; state < held.length; state++) {
      for (int row = 0; row < block.rows(); row++) {
        lines.add(line(state, row * width, 1, width));
      }
      for (int column = 0; column < width; column++) {
        lines.add(line(state, column, width, block.rows()));
      }
    }
    lines.sort(Comparator.comparingInt(line -> line.cells().length));
    return lines;
  }

  private Line line(int state, int first, int step, int count) {
    return new Line(
        state,
        IntStream.range(0, count)
            .map(i -> first + i * step)
            .filter(cell -> held[state][cell])
            .toArray());
  }

  private void dropIfNeedless(Line line) {
    boolean[] holds = held[line.state()];
    if (Arrays.stream(line.cells()).noneMatch(cell -> holds[cell] && covers[cell] == 1)) {
      for (int cell : line.cells()) {
        covers[cell] -= holds[cell] ? 1 : 0;
        holds[cell] = false;
      }
    }
  }
}
