// An adapter for succinct-spec. Make the operations in main() call your library, and delete those that it lacks.
import java.io.*;
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

public class Adapter {
  // Replies keep standard output, and all other printing goes to standard error.
  static final PrintStream REPLIES = System.out;
  static { System.setOut(System.err); }

  static final String HELLO = "\"name\":\"my-library\",\"conventions\":{},\"limits\":{\"bits\":{\"maxLength\":100000000}}";

  // part: bits
  static Sequence v;
  // part: dyn
  static StringBuilder dyn;
  // part: louds
  static Sequence louds;
  // part: dfuds
  static Parentheses dfuds;
  // part: bp
  static Parentheses bp;
  // part: seq
  static Sequence seq;
  // part: text
  static Suffixes s;
  // part: all

  public static void main(String[] unused) throws IOException {
    // part: bits
    on("bits.load", () -> v = new Sequence(bits()));
    on("bits.prefix", () -> {
      int n = number();
      v = new Sequence(Arrays.copyOf(bits(), n));
    });
    on("bits.count1", () -> put(v.rank(1, v.items.length)));
    each("bits.access", 1, a -> put(v.items[a[0]]));
    each("bits.rank1", 1, a -> put(v.rank(1, a[0])));
    each("bits.rank0", 1, a -> put(v.rank(0, a[0])));
    each("bits.select1", 1, a -> put(v.select(1, a[0])));
    each("bits.select0", 1, a -> put(v.select(0, a[0])));
    each("bits.word", 2, a -> putBits(Arrays.copyOfRange(v.items, a[0], a[0] + a[1])));

    // part: dyn
    on("dyn.load", () -> {
      dyn = new StringBuilder();
      for (int bit : bits()) dyn.append(bit);
    });
    on("dyn.size", () -> put(dyn.length()));
    each("dyn.access", 1, a -> put(dyn.charAt(a[0]) - '0'));
    each("dyn.rank1", 1, a -> {
      int ones = 0;
      for (int i = 0; i < a[0]; i++) ones += dyn.charAt(i) - '0';
      put(ones);
    });
    each("dyn.select1", 1, a -> {
      int i = 0;
      for (int k = a[0]; i < dyn.length() && (k -= dyn.charAt(i) - '0') >= 0; ) i++;
      put(i < dyn.length() ? i : NONE);
    });
    each("dyn.insert", 2, a -> dyn.insert(a[0], a[1]));
    each("dyn.delete", 1, a -> dyn.deleteCharAt(a[0]));
    each("dyn.set", 2, a -> dyn.setCharAt(a[0], (char) ('0' + a[1])));
    each("dyn.push", 1, a -> dyn.append(a[0]));
    on("dyn.pop", () -> dyn.setLength(dyn.length() - 1));

    // part: louds
    on("louds.load", () -> louds = new Sequence(IntStream.concat(IntStream.of(1, 0), IntStream.of(bits())).toArray()));
    each("louds.degree", 1, a -> put(louds.select(0, a[0] + 1) - louds.select(0, a[0]) - 1));
    each("louds.child", 2, a -> put(louds.rank(1, louds.select(0, a[0])) + a[1]));
    each("louds.parent", 1, a -> put(louds.rank(0, louds.select(1, a[0])) - 1));

    // part: dfuds
    on("dfuds.load", () -> dfuds = new Parentheses(bits()));
    each("dfuds.degree", 1, a -> put(dfuds.select(0, a[0] + 1) - dfuds.select(0, a[0]) - 1));
    each("dfuds.child", 2, a -> put(dfuds.rank(0, dfuds.partner[dfuds.select(0, a[0] + 1) - 1 - a[1]])));
    each("dfuds.parent", 1, a -> put(dfuds.rank(0, dfuds.partner[dfuds.select(0, a[0])]) - 1));

    // part: bp
    on("bp.load", () -> bp = new Parentheses(bits()));
    each("bp.close", 1, a -> put(bp.partner[a[0]]));
    each("bp.open", 1, a -> put(bp.partner[a[0]]));
    each("bp.excess", 1, a -> put(bp.rank(1, a[0] + 1) - bp.rank(0, a[0] + 1)));
    // Node v opens at select(1, v), and the node that opens at i is rank(1, i).
    each("bp.depth", 1, a -> put(a[0] - bp.rank(0, bp.select(1, a[0]))));
    each("bp.size", 1, a -> put(bp.rank(1, bp.partner[bp.select(1, a[0])]) - a[0]));

    // part: seq
    on("seq.load", () -> seq = new Sequence(numbers()));
    each("seq.access", 1, a -> put(seq.items[a[0]]));
    each("seq.rank", 2, a -> put(seq.rank(a[0], a[1])));
    each("seq.select", 2, a -> put(seq.select(a[0], a[1])));

    // part: text
    // If your library wants a terminator, append a 0 here and give "text" the limit "minSymbol": 1.
    on("text.load", () -> s = new Suffixes(numbers()));
    on("text.sa", () -> IntStream.of(s.sa).forEach(i -> put(i)));
    on("text.bwt", () -> {
      put(s.text.length == 0 ? NONE : s.text[s.text.length - 1]);
      for (int i : s.sa) put(i == 0 ? NONE : s.text[i - 1]);
    });
    on("text.count", () -> put(s.count(numbers())));

    // part: all
    serve();
  }

  // part: bits louds dfuds bp seq
  /** A stand-in for your library. */
  static class Sequence {
    final int[] items;
    final int[][] positions = new int[256][];

    Sequence(int[] items) {
      this.items = items;
      int[] counts = new int[256];
      for (int item : items) counts[item]++;
      Arrays.setAll(positions, item -> new int[counts[item]]);
      for (int i = items.length - 1; i >= 0; i--) positions[items[i]][--counts[items[i]]] = i;
    }

    int rank(int item, int i) {
      int found = Arrays.binarySearch(positions[item], i);
      return found < 0 ? ~found : found;
    }

    int select(int item, int k) { return k < positions[item].length ? positions[item][k] : NONE; }
  }

  // part: dfuds bp
  static class Parentheses extends Sequence {
    final int[] partner = new int[items.length];

    Parentheses(int[] bits) {
      super(bits);
      Deque<Integer> unclosed = new ArrayDeque<>();
      for (int i = 0; i < bits.length; i++) {
        if (bits[i] == 1) unclosed.push(i);
        else partner[partner[i] = unclosed.pop()] = i;
      }
    }
  }

  // part: text
  /** A stand-in for your library. It sorts by prefixes of doubling length. */
  static class Suffixes {
    final int[] text, sa;

    Suffixes(int[] text) {
      int n = text.length;
      this.text = text;
      sa = new int[n];
      int[] ranks = text.clone();
      long[] keys = new long[n];
      for (int length = 1; length < 2 * n; length *= 2) {
        for (int i = 0; i < n; i++) keys[i] = (long) ranks[i] << 32 | (i + length < n ? ranks[i + length] + 1 : 0);
        long[] sorted = LongStream.of(keys).sorted().toArray();
        // Equal keys find the same place, which is all that a rank needs.
        for (int i = 0; i < n; i++) sa[ranks[i] = Arrays.binarySearch(sorted, keys[i])] = i;
        if (IntStream.range(1, n).allMatch(j -> sorted[j - 1] < sorted[j])) break;
      }
    }

    int below(int[] bound) {
      int low = 0, high = sa.length;
      while (low < high) {
        int middle = (low + high) / 2;
        if (Arrays.compare(text, sa[middle], text.length, bound, 0, bound.length) < 0) low = middle + 1;
        else high = middle;
      }
      return low;
    }

    int count(int[] pattern) {
      return below(IntStream.concat(IntStream.of(pattern), IntStream.of(256)).toArray()) - below(pattern);
    }
  }

  // part: all
  // The protocol. Nothing below needs changing.
  static final int NONE = -1;
  static final Map<String, Runnable> operations = new LinkedHashMap<>();
  static StringTokenizer words;
  static StringBuilder reply;

  // These three read the request's arguments. A symbol of 2^31 or more wraps around.
  static int number() { return (int) Long.parseLong(words.nextToken()); }
  static int[] bits() { return expand(unit -> unit.chars().map(digit -> digit - '0')); }
  static int[] numbers() { return expand(unit -> Stream.of(unit.split(",")).mapToInt(Integer::parseUnsignedInt)); }

  static int[] expand(Function<String, IntStream> read) {
    IntStream.Builder items = IntStream.builder();
    while (words.hasMoreTokens()) {
      String[] repeat = (words.nextToken() + "*1").split("\\*");
      int[] unit = read.apply(repeat[0]).toArray();
      for (int times = Integer.parseInt(repeat[1]); times > 0; times--) for (int item : unit) items.add(item);
    }
    return items.build().toArray();
  }

  // These two add a value to the reply: a number or NONE, and bits as one word.
  static void put(long value) { reply.append(' ').append(value == NONE ? "none" : value); }
  static void putBits(int[] bits) {
    reply.append(' ');
    for (int bit : bits) reply.append(bit);
  }

  // These two offer an operation, which runs once a request, or once for each group of arguments.
  static void on(String name, Runnable run) { operations.put(name, run); }
  static void each(String name, int arity, Consumer<int[]> run) {
    on(name, () -> {
      while (words.hasMoreTokens()) run.accept(arity == 1 ? new int[] {number()} : new int[] {number(), number()});
    });
  }

  static void serve() throws IOException {
    String ops = String.join("\",\"", operations.keySet());
    on("hello", () -> reply.append(" {" + HELLO + ",\"ops\":[\"" + ops + "\"]}"));
    BufferedReader lines = new BufferedReader(new InputStreamReader(System.in));
    for (String line; (line = lines.readLine()) != null; REPLIES.flush()) {
      words = new StringTokenizer(line);
      reply = new StringBuilder("ok");
      try {
        operations.get(words.nextToken()).run();
        REPLIES.println(reply);
      } catch (RuntimeException error) {
        error.printStackTrace();
        REPLIES.println("error " + error.toString().replaceAll("\\s+", " "));
      }
    }
  }
}
