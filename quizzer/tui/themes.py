"""Colours. Each is chosen so that a terminal with only eight rounds it to a different, readable one."""

from textual.theme import Theme


def _theme(name: str, background: str, panel: str, foreground: str, primary: str, **roles: str) -> Theme:
    return Theme(
        f"quizzer-{name}",
        primary=primary,
        foreground=foreground,
        background=background,
        surface=background,
        panel=panel,
        dark=name == "dark",
        variables=roles,
    )


THEMES = {
    "dark": _theme(
        "dark",
        "#12161d",
        "#1f2631",
        "#dde3ec",
        "#62cdf0",
        muted="#97a3b5",
        edge="#4f5b6d",
        good="#62e082",
        bad="#ff6f6f",
        known="#d78cff",
        typed="#ffdc70",
    ),
    "light": _theme(
        "light",
        "#fcfbf8",
        "#ecebe5",
        "#20242b",
        "#00809a",
        muted="#5d6470",
        edge="#a9adb3",
        good="#14802a",
        bad="#c01c28",
        known="#922aa8",
        typed="#1a3fc0",
    ),
}
