"""The elements of Moodle XML."""

import base64
import html
import re
from collections.abc import Sequence
from dataclasses import dataclass
from xml.etree.ElementTree import Element, SubElement

from game.resources import text

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True)
class Body:
    """Paragraphs of plain text, and a PNG under them."""

    paragraphs: Sequence[str]
    png: bytes = b""


def add(parent: Element, tag: str, value: object = "", **attributes: str) -> Element:
    """A child that holds a value."""
    child = SubElement(parent, tag, attributes)
    child.text = _NOT_IN_XML.sub("", str(value))
    return child


def add_body(parent: Element, tag: str, body: Body, **attributes: str) -> Element:
    """A child that holds HTML."""
    child = add(parent, tag, format="html", **attributes)
    markup = "".join(f"<p>{html.escape(words)}</p>" for words in body.paragraphs if words)
    if body.png:
        source = 'src="@@PLUGINFILE@@/strip.png" style="max-width:100%;height:auto"'
        markup += f'<p><img {source} alt="{html.escape(text("paper.moodle.alt"))}"></p>'
    add(child, "text", markup)
    if body.png:
        add_png(child, body.png)
    return child


def add_png(parent: Element, png: bytes) -> None:
    """Every picture has the same name, which therefore tells nothing."""
    encoded = base64.b64encode(png).decode()
    add(parent, "file", encoded, name="strip.png", path="/", encoding="base64")


def category(*names: str) -> Element:
    """The questions that follow go into this category of the course."""
    element = Element("question", type="category")
    # A single slash would start a subcategory.
    path = "/".join(name.strip("/ ").replace("/", "//") or "-" for name in names)
    add(add(element, "category"), "text", f"$course$/top/{path}")
    return element


def question(kind: str, ask: Body, feedback: Body) -> Element:
    """What every type of question has, but for its name and its weight."""
    element = Element("question", type=kind)
    add_body(element, "questiontext", ask)
    add_body(element, "generalfeedback", feedback)
    return element
