package topo.base.text;

/** Spells the letters of alphabets that map onto Latin one by one. */
final class Latin {
    private static final String LETTERS = "ßæœøđðłþı" + "абвгдежзиклмнопрстуфхцчшщыэюяіє" + "αβγδεζηθικλμνξοπρσςτυφχψω";
    private static final String[] SPELLINGS = ("ss ae oe o d d l th i "
                    + "a b v g d e zh z i k l m n o p r s t u f kh ts ch sh shch y e yu ya i ye "
                    + "a v g d e z i th i k l m n x o p r s s t y f ch ps o")
            .split(" ", -1);

    private Latin() {}

    /** Takes a lower-case word without accents, and drops each letter that has no spelling. */
    static String spell(String word) {
        StringBuilder spelled = new StringBuilder();
        for (int i = 0; i < word.length(); i++) {
            char letter = word.charAt(i);
            if (letter < 128) {
                spelled.append(letter);
            } else if (LETTERS.indexOf(letter) >= 0) {
                spelled.append(SPELLINGS[LETTERS.indexOf(letter)]);
            }
        }
        return spelled.toString();
    }
}
