"""Life tables from Census and SRS data. This package reads files and runs the models, and no more."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from lifetab.errors import RejectedInputWarning, UserError

if TYPE_CHECKING:
    from lifetab.api.building import build
    from lifetab.api.result import Result, open

__all__ = ["RejectedInputWarning", "Result", "UserError", "build", "open"]

# Imported on first use, so that the command starts without DuckDB.
_MODULES = {"build": "building", "open": "result", "Result": "result"}


def __getattr__(name: str) -> Any:
    if name not in _MODULES:
        raise AttributeError(f"module 'lifetab' has no attribute {name!r}")
    return getattr(import_module(f"lifetab.api.{_MODULES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
