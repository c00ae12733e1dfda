"""Keeps a unit on the line of its number, and punctuation on the line of its maths."""

import re

from markdown import Extension, Markdown
from markdown.inlinepatterns import InlineProcessor

_SPACE_BEFORE_UNIT = r"(?<=\d) (?=%|(?:mm|m|kN|kNm|MPa|kg|ms|MB)(?![A-Za-z]))"
_PUNCTUATION_AFTER_MATHS = re.compile(r"\\\)</span>([.,;:?)]+)")


def attach_punctuation(html: str) -> str:
    """Move punctuation into the inline maths before it: KaTeX lets a line break after every formula."""
    return _PUNCTUATION_AFTER_MATHS.sub(r"\\text{\1}\\)</span>", html)


class _NoBreakSpace(InlineProcessor):
    def handleMatch(self, m: re.Match[str], data: str) -> tuple[str, int, int]:  # type: ignore[override]
        return "\u00a0", m.start(), m.end()


class UnitSpaces(Extension):
    """Makes the space before a unit a no-break space, outside code and maths."""

    def extendMarkdown(self, md: Markdown) -> None:
        md.inlinePatterns.register(_NoBreakSpace(_SPACE_BEFORE_UNIT), "unit_spaces", 5)
