"""The failure that the command explains in one message, without a traceback."""

from collections.abc import Iterable
from difflib import get_close_matches


class UserError(Exception):
    """Something the user can put right. The command prints the message and exits with 2."""


class RejectedInputWarning(UserWarning):
    """Some input was rejected, and the rest built. The command exits with 1."""


def nearest(word: str, valid: Iterable[str], cutoff: float = 0.6) -> str | None:
    matches = get_close_matches(word.lower(), list(valid), n=1, cutoff=cutoff)
    return matches[0] if matches else None


def did_you_mean(word: str, valid: Iterable[str]) -> str:
    """A sentence to append to a message, or nothing if no valid name is close."""
    match = nearest(word, valid)
    return f" Did you mean {match}?" if match else ""
