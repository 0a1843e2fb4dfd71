package org.wfalearn.fit.factor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.wfalearn.fit.compute.Compute;

/**
 * Looks for the fewest rectangles that cover a block, which is to factor it in max-plus. Whenever
 * all cells are covered it gives up a rectangle. It then grows the others anew, one at a time,
 * while the cells that stay bare become ever more urgent.
 */
final class Cover {
  /** What a cell is worth that another rectangle covers. More keeps rectangles too alike. */
  private static final double COVERED = 0.02;

  /** Moves without a smaller cover, for each row, that end the search. More finds rarer covers. */
  private static final int MOVES_PER_ROW = 4;

  /** One move in this many replaces the least needed rectangle, even by a worse one. */
  private static final int SWAP_EVERY = 10;

  /** What growing a rectangle costs for each cell, in multiply-adds. */
  private static final long WORK_PER_CELL = 60;

  private final Compute compute;
  private final Block block;
  private final SplittableRandom random;
  private final List<Rectangle> rectangles = new ArrayList<>();
  private final int[] covers;
  private final double[] urgency;
  private final double[] worth;
  private int bare;

  private Cover(Compute compute, Block block, SplittableRandom random) {
    this.compute = compute;
    this.block = block;
    this.random = random;
    this.bare = block.weights().length;
    this.covers = new int[bare];
    this.urgency = new double[bare];
    this.worth = new double[bare];
    Arrays.fill(urgency, 1);
    Arrays.fill(worth, 1);
  }

  static List<Rectangle> fewest(Compute compute, Block block, SplittableRandom random) {
    return new Cover(compute, block, random).search(MOVES_PER_ROW * block.rows());
  }

  private List<Rectangle> search(int moves) {
    while (bare > 0) {
      add(grow());
    }
    List<Rectangle> best = List.copyOf(rectangles);
    for (int idle = 0; idle < moves && !rectangles.isEmpty(); idle++) {
      if (bare == 0) {
        best = List.copyOf(rectangles);
        idle = 0;
        removeCheapest();
      } else if (idle % SWAP_EVERY == 0) {
        add(grow());
        removeCheapest();
        urge();
      } else {
        Rectangle old = remove(random.nextInt(rectangles.size()));
        Rectangle fresh = grow();
        add(fresh.total(worth) >= old.total(worth) ? fresh : old);
      }
    }
    return best;
  }

  private Rectangle grow() {
    compute.count(WORK_PER_CELL * covers.length);
    int seed = -1;
    for (int skip = random.nextInt(bare); skip >= 0; skip -= covers[seed] == 0 ? 1 : 0) {
      seed++;
    }
    return Rectangle.grow(block, worth, seed, random);
  }

  private void urge() {
    for (int cell = 0; cell < covers.length; cell++) {
      if (covers[cell] == 0) {
        urgency[cell]++;
        worth[cell] = urgency[cell];
      }
    }
  }

  private void removeCheapest() {
    int cheapest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < rectangles.size(); i++) {
      double loss = 0;
      for (int cell : rectangles.get(i).cells()) {
        loss += covers[cell] == 1 ? urgency[cell] : 0;
      }
      cheapest = loss < least ? i : cheapest;
      least = Math.min(least, loss);
    }
    remove(cheapest);
  }

  private void add(Rectangle rectangle) {
    rectangles.add(rectangle);
    for (int cell : rectangle.cells()) {
      bare -= covers[cell]++ == 0 ? 1 : 0;
      worth[cell] = COVERED;
    }
  }

  private Rectangle remove(int index) {
    Rectangle rectangle = rectangles.remove(index);
    for (int cell : rectangle.cells()) {
      if (--covers[cell] == 0) {
        bare++;
        worth[cell] = urgency[cell];
      }
    }
    return rectangle;
  }
}
