package topo.code.javascript.value;

/** An object that a library makes and answers for, such as a router. A function that is given one is followed. */
public class Handle extends JsObject {
    protected Handle() {
        open();
    }
}
