package dev.charmingrealm.runtime;

/** What the constructors of {@code Intl} keep. */
abstract class LocaleService {

    final Object locales;
    final Object options;

    LocaleService(Object[] arguments) {
        locales = JsFunction.argument(arguments, 0);
        options = JsFunction.argument(arguments, 1);
    }
}
