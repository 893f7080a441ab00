import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.lang.reflect.Array;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Feeds cases to a Java attempt. ../wire.rs is the other end. */
abstract class NeedleworkHarness implements Runnable {
    private static final long STACK_BYTES = 256L << 20;

    private final OutputStream pipe = new FileOutputStream(FileDescriptor.out);
    private String path;
    private Class<?>[] types;
    private int printBytes;
    /** How much more the current case may print. */
    private int budget;
    private byte[] cases;
    private int at;

    /** Calls the attempt's method on a new Solution. */
    abstract Object call(Object[] values) throws Throwable;

    /** The arguments are the attempt's name in messages, and how many bytes of prints are wanted. */
    final void serve(String[] args, Class<?>... parameterTypes) throws IOException {
        path = args[0];
        printBytes = Integer.parseInt(args[1]);
        types = parameterTypes;
        try (FileInputStream file = new FileInputStream("cases")) {
            cases = file.readAllBytes();
        }
        System.setOut(new Printer());
        System.setErr(System.out);
        new Thread(null, this, "attempt", STACK_BYTES).start();
    }

    @Override
    public final void run() {
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        reply("ready");
        try {
            while (at < cases.length) {
                // One byte more than is wanted lets the judge see that there was more.
                budget = printBytes + Math.min(printBytes, 1);
                Object[] values = new Object[types.length];
                for (int i = 0; i < values.length; i++) {
                    values[i] = read(types[i]);
                }
                long start = clock.getCurrentThreadCpuTime();
                Object answer = call(values);
                long micros = (clock.getCurrentThreadCpuTime() - start) / 1000;
                reply(json(new StringBuilder("answer " + micros + " 0 "), answer).toString());
            }
        } catch (OutOfMemoryError error) {
            reply("memory");
        } catch (Throwable error) {
            Throwable cause = error instanceof ExceptionInInitializerError ? error.getCause() : error;
            reply(json(new StringBuilder("error "), List.of(cause.toString(), place(cause))).toString());
        }
        Runtime.getRuntime().halt(0);
    }

    private String place(Throwable error) {
        for (StackTraceElement frame : error.getStackTrace()) {
            if ("Solution.java".equals(frame.getFileName())) {
                return path + ":" + frame.getLineNumber();
            }
        }
        return "";
    }

    private void reply(String text) {
        try {
            pipe.write(("\n\1nw\1" + text + "\n").getBytes(StandardCharsets.UTF_8));
        } catch (IOException error) {
            Runtime.getRuntime().halt(1);
        }
    }

    private boolean skip(char wanted) {
        boolean isNext = cases[at] == wanted;
        at += isNext ? 1 : 0;
        return isNext;
    }

    /** Reads a value, and the comma or the line end after it. */
    private Object read(Class<?> type) {
        Object value;
        if (type == TreeNode.class) {
            return tree((Integer[]) read(Integer[].class));
        } else if (skip('[')) {
            List<Object> items = new ArrayList<>();
            while (!skip(']')) {
                items.add(read(type.getComponentType()));
            }
            value = array(type.getComponentType(), items);
        } else if (skip('"')) {
            String text = text();
            value = type == char.class ? (Object) text.charAt(0) : text;
        } else if (skip('n')) {
            at += "ull".length();
            value = null;
        } else {
            long sign = skip('-') ? -1 : 1;
            long number = 0;
            while ('0' <= cases[at] && cases[at] <= '9') {
                number = number * 10 + sign * (cases[at++] - '0');
            }
            value = type == long.class ? (Object) number : (Object) (int) number;
        }
        if (!skip(',')) {
            skip('\n');
        }
        return value;
    }

    private static Object array(Class<?> type, List<Object> items) {
        Object array = Array.newInstance(type, items.size());
        for (int i = 0; i < items.size(); i++) {
            // Reflection is slow, and these arrays can be long.
            if (array instanceof int[] numbers) {
                numbers[i] = (Integer) items.get(i);
            } else {
                Array.set(array, i, items.get(i));
            }
        }
        return array;
    }

    private String text() {
        StringBuilder text = new StringBuilder();
        while (!skip('"')) {
            // The judge writes every escape as a backslash, a letter and four digits.
            if (skip('\\')) {
                text.append((char) Integer.parseInt(new String(cases, at + 1, 4, StandardCharsets.UTF_8), 16));
                at += 5;
            } else {
                text.append((char) cases[at++]);
            }
        }
        return text.toString();
    }

    private static TreeNode tree(Integer[] values) {
        TreeNode[] slots = new TreeNode[2 * values.length + 1];
        for (int i = 0; i < values.length; i++) {
            slots[i] = values[i] == null ? null : new TreeNode(values[i]);
        }
        int child = 1;
        for (TreeNode node : slots) {
            if (node != null) {
                node.left = slots[child++];
                node.right = slots[child++];
            }
        }
        return slots[0];
    }

    private static StringBuilder json(StringBuilder out, Object value) {
        if (value instanceof Iterable<?> items) {
            String separator = "";
            out.append('[');
            for (Object item : items) {
                json(out.append(separator), item);
                separator = ",";
            }
            return out.append(']');
        }
        if (value == null || value instanceof Number || value instanceof Boolean) {
            return out.append(value);
        }
        out.append('"');
        String text = value.getClass().isArray() ? Arrays.deepToString(new Object[] {value}) : value.toString();
        for (char letter : text.toCharArray()) {
            if (letter < ' ' || letter == '"' || letter == '\\') {
                out.append(String.format("\\u%04x", (int) letter));
            } else {
                out.append(letter);
            }
        }
        return out.append('"');
    }

    /** The attempt's System.out and System.err. Past its budget it drops what it is given. */
    private final class Printer extends PrintStream {
        Printer() {
            super(pipe, true, StandardCharsets.UTF_8);
        }

        @Override
        public void write(byte[] bytes, int start, int length) {
            if (budget > 0) {
                budget -= length;
                super.write(bytes, start, length);
            }
        }

        @Override
        public void print(String text) {
            if (budget > 0) {
                super.print(text);
            }
        }

        @Override
        public void println(Object value) {
            if (budget > 0) {
                super.println(value);
            }
        }

        @Override
        public void close() {}
    }
}
