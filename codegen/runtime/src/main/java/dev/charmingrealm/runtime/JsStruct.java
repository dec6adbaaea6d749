package dev.charmingrealm.runtime;

/** The base of a generated class that extends nothing else. */
public class JsStruct implements Struct {

    private Keys layout;

    @Override
    public Keys $declared() {
        return Keys.NONE;
    }

    @Override
    public Object $read(String key) {
        return PlainFields.read(this, key);
    }

    @Override
    public boolean $write(String key, Object value) {
        return PlainFields.write(this, key, value);
    }

    @Override
    public final Keys $layout() {
        return layout;
    }

    @Override
    public final void $layout(Keys keys) {
        layout = keys;
    }

    @Override
    public String toString() {
        return Conversions.builtInText(this);
    }
}
