package topo.base.cli;

import java.util.ArrayList;
import java.util.List;
import topo.base.BadInput;

/** Cuts text output into pages that a model's shell shows whole, even when the script exits with 1. */
final class Page {
    /** Leaves room for the footer below 10,000. */
    private static final int CHARACTERS = 9_600;

    private Page() {}

    static String of(String text, int number) {
        List<String> pages = split(text.stripTrailing());
        if (number < 1 || number > pages.size()) {
            throw new BadInput("--page " + number, "there is no such page.", "Give 1 to " + pages.size() + ".");
        }
        String page = pages.get(number - 1);
        return number == pages.size()
                ? page
                : page + "\n[Page " + number + " of " + pages.size() + ". Add --page " + (number + 1)
                        + " for the next, or --json for everything.]";
    }

    private static List<String> split(String text) {
        List<String> pages = new ArrayList<>();
        int start = 0;
        while (text.length() - start > CHARACTERS) {
            int lineEnd = text.lastIndexOf('\n', start + CHARACTERS);
            boolean atLine = lineEnd > start + CHARACTERS / 2;
            int end = atLine ? lineEnd : start + CHARACTERS;
            if (Character.isLowSurrogate(text.charAt(end))) {
                end--;
            }
            pages.add(text.substring(start, end));
            start = atLine ? end + 1 : end;
        }
        pages.add(text.substring(start));
        return pages;
    }
}
