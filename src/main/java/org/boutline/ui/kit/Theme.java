package org.boutline.ui.kit;

/** Light or dark, as last chosen in this browser, or else as its system is. */
public final class Theme {
    /** Runs before the first paint, so that a dark page never flashes white. */
    public static final String SCRIPT = """
            window.showTheme = (chosen) => {
              if (chosen) localStorage.setItem('boutline theme', chosen);
              const theme = localStorage.getItem('boutline theme')
                ?? (matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light');
              document.documentElement.setAttribute('theme', theme);
              document.documentElement.style.colorScheme = theme;
            };
            window.showTheme();
            """;

    private Theme() {}
}
