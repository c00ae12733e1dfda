"""Runs inside Pyodide as the site is built. Each function returns the modules that it has read from files."""

import gc
import sys


def import_library(names: str) -> str:
    """Import those of the named modules that Pyodide has."""
    for name in names.split():
        try:  # noqa: SIM105 (contextlib would join the list)
            __import__(name)
        except ImportError:  # a branch for another platform, or a module that Pyodide leaves out
            pass
    return _loaded()


def preload(calculators: str) -> str:
    """Bring Python to the state in which the browser resumes it."""
    try:
        import calc.web

        for name in calculators.split():
            calc.calculators.find(name)  # which also remembers the list of calculators, while all have files
    except Exception as error:
        sys.excepthook(type(error), error, error.__traceback__)  # JavaScript is told no file or line
        raise
    gc.collect()
    gc.freeze()  # modules are never garbage, so no later collection need visit them
    return _loaded()


def _loaded() -> str:
    specs = [vars(module).get("__spec__") for module in sys.modules.values()]
    return " ".join(spec.name for spec in specs if spec and spec.has_location)
