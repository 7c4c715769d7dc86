"""What reading has to tell the user."""

from dataclasses import dataclass, field


@dataclass(frozen=True)
class Finding:
    """A row of `reading_problems`; with severity `note` a remark that is only printed; or see `assumed`."""

    severity: str
    code: str
    message: str
    file: str
    row_number: int | None = None
    keys: dict[str, str | None] = field(default_factory=dict)
    value: str | None = None


def note(message: str, file: str) -> Finding:
    return Finding("note", "note", message, file)


def assumed(name: str, value: str, reason: str, file: str) -> Finding:
    """A row of `reading_assumptions`. `name` is the one that --assume takes."""
    return Finding("assumption", name, reason, file, value=value)


class Unreadable(Exception):
    """A file or sheet that cannot be read without guessing."""

    def __init__(self, code: str, message: str, row_number: int | None = None) -> None:
        super().__init__(message)
        self.code = code
        self.row_number = row_number


class NotInput(Unreadable):
    """A file or sheet with no sign of being meant as an input table."""

    def __init__(self, message: str) -> None:
        super().__init__("not_an_input_table", message)


class NothingToUse(NotInput):
    """A table that is understood, but holds only figures that no method takes."""


def quoted(text: str, longest: int = 60) -> str:
    return '"' + (text if len(text) <= longest else text[:longest] + "...") + '"'
