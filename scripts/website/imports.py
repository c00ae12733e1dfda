"""Which modules of the standard library a body of source code can ask for."""

import ast
import encodings
import encodings.aliases
import functools
from collections.abc import Iterable, Iterator, Mapping

_NEVER_CALLED = {"main", "_main", "test", "_test", "popen"}  # self-tests, and a browser has no processes


def wanted_modules(sources: Iterable[bytes], library: Mapping[str, bytes]) -> list[str]:
    """Return the modules of `library` that `sources` import or name as a codec, wherever in a file.

    What those modules import inside their own functions is included too. What they import on loading is not:
    running them shows that exactly.
    """
    available = {module_name(path): path for path in library if path.endswith(".py")}
    direct = named_modules(sources) & available.keys()
    deferred = {name for module in direct for name in _deferred_imports(library[available[module]])}
    return sorted(direct | (deferred & available.keys()))


def named_modules(sources: Iterable[bytes]) -> set[str]:
    """Return every name that `sources` import or may mean as a codec, whether or not it is a module."""
    return {name for source in sources for name in _named_in(source)}


@functools.lru_cache(maxsize=1024)
def _named_in(source: bytes) -> frozenset[str]:
    tree = _parsed(source)
    return frozenset((*_imports(tree), *_codecs(tree)))


def module_name(path: str) -> str:
    """Return `a.b` for `a/b.py`, `a/b.pyc` or `a/b/__init__.py`."""
    return path.removesuffix(".pyc").removesuffix(".py").removesuffix("/__init__").replace("/", ".")


def _imports(tree: ast.AST) -> Iterator[str]:
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and node.module and not node.level:
            yield node.module
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


def _parsed(source: bytes) -> ast.AST:
    try:
        return ast.parse(source)
    except SyntaxError:  # Pyodide's library is newer than the Python that builds the site
        return ast.parse("")


def _deferred_imports(source: bytes) -> Iterator[str]:
    for node in ast.walk(_parsed(source)):
        if isinstance(node, ast.FunctionDef) and node.name not in _NEVER_CALLED:
            yield from _imports(node)


def _codecs(tree: ast.AST) -> Iterator[str]:
    for node in ast.walk(tree):
        if isinstance(node, ast.Constant) and isinstance(node.value, str) and len(node.value) < 24:
            name = encodings.normalize_encoding(node.value.lower())
            yield f"encodings.{encodings.aliases.aliases.get(name, name)}"
