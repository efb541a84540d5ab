"""Puts the proxy's prefix on the links of every template, so that a template is written as if there were none.

The template's source is rewritten, not the page: users' text that looks like a link is never touched.
"""

import re

from jinja2.ext import Extension
from markupsafe import Markup

from app.api.addressing import rooted

_JINJA = r"\{\{.*?\}\}|\{%.*?%\}|\{\#.*?\#\}"
_LINK = re.compile(rf"""{_JINJA}|\b((?:href|src|action|formaction)=(["']))((?>{_JINJA}|(?!\2).)*)\2""", re.DOTALL)


class PrefixedLinks(Extension):
    """Needs the filter `prefixed`."""

    def preprocess(self, source: str, name: str | None, filename: str | None = None) -> str:
        return _LINK.sub(
            lambda found: (
                f"{found[1]}{{% filter prefixed %}}{found[3]}{{% endfilter %}}{found[2]}" if found[1] else found[0]
            ),
            source,
        )


def prefixed(prefix: str, escaped: str) -> Markup:
    return Markup(rooted(Markup.escape(prefix), Markup(escaped)))
