"""A level's YAML as its author wrote it, changed one setting or one round at a time.

Each round is kept as its own block of text, with the comments above it, so that they move with
it. ruamel.yaml rewrites only the block in which a setting changes.
"""

import io
import json
import re
import textwrap
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap, CommentedSeq
from ruamel.yaml.error import YAMLError

from game.content.yaml_reader import parse
from game.errors import WavemarkError

# None removes a setting, and a mapping changes the settings inside one, or a list's by place.
Changes = Mapping[str, Any]

_LEADING_REMARKS = re.compile(r"(?:(?:[ \t]*(?:#.*)?|---.*|%.*)\n)*")
_SET_ASIDE = "# {}, switched off: "


@dataclass(frozen=True)
class Document:
    """The text before the rounds, each round without its indent, and the text after them."""

    head: str
    opener: str
    rounds: tuple[str, ...]
    tail: str = ""
    indent: str = "  "

    @classmethod
    def of(cls, content: str) -> "Document":
        """Take apart the text of a valid level."""
        content = textwrap.dedent(content).rstrip("\n") + "\n"
        if not _has_separate_rounds(content):
            content = _spelled_out(content)
        places = parse(content)[1]
        lines = re.findall(r".*\n", content)
        opener = places["rounds",] - 1
        firsts = [line - 1 for place, line in places.items() if place[:-1] == ("rounds",)]
        dashes = [
            max(i for i in range(first + 1) if lines[i].lstrip()[:1] == "-") for first in firsts
        ]
        width = lines[dashes[0]].index("-")
        later = [
            line - 1 for place, line in places.items() if len(place) == 1 and line - 1 > opener
        ]
        later += [index for index, line in enumerate(lines) if line.rstrip() == "..."]
        starts = [
            _with_remarks(lines, at, width) for at in (*dashes, min(later, default=len(lines)))
        ]
        rounds = (
            "".join(re.sub(f"^ {{0,{width}}}", "", line) for line in lines[first:end])
            for first, end in pairwise(starts)
        )
        return cls(
            "".join(lines[:opener]),
            "".join(lines[opener : starts[0]]),
            tuple(rounds),
            "".join(lines[starts[-1] :]),
            " " * width,
        )

    @property
    def text(self) -> str:
        """The whole file."""
        rounds = textwrap.indent("".join(self.rounds), self.indent)
        return self.head + self.opener + rounds + self.tail

    def with_settings(self, changes: Changes) -> "Document":
        """With settings of the whole level changed, each where it stands."""
        in_tail = {name for name in changes if re.search(rf"(?im)^{name}\s*:", self.tail)}
        return replace(
            self,
            head=_changed(self.head, {k: v for k, v in changes.items() if k not in in_tail}),
            tail=_changed(self.tail, {name: changes[name] for name in in_tail}),
        )

    def with_round(self, index: int, changes: Changes) -> "Document":
        """With settings of one round changed."""
        return self._with_block(index, round_text(changes, self.rounds[index]))

    def with_set_aside(self, index: int, setting: str, value: object) -> "Document":
        """With a setting of one round turned into a comment, which moves and is saved with it."""
        remarks, body = _split(round_text({setting: None}, self.rounds[index]))
        words = json.dumps(value, ensure_ascii=False)
        words = words if words.isprintable() else json.dumps(value)
        return self._with_block(index, f"{remarks}{_SET_ASIDE.format(setting)}{words}\n{body}")

    def with_taken_up(self, index: int, setting: str, default: object) -> "Document":
        """With the setting that was last set aside back in its round, or else a default."""
        remarks, body = _split(self.rounds[index])
        lines, start, value = re.findall(r".*\n", remarks), _SET_ASIDE.format(setting), default
        if kept := [line for line in lines if line.startswith(start)]:
            # A comment that has been spoiled by hand stays where it is.
            with suppress(ValueError):
                value = json.loads(kept[-1].removeprefix(start))
                lines.remove(kept[-1])
        return self._with_block(index, round_text({setting: value}, "".join(lines) + body))

    def _with_block(self, index: int, block: str) -> "Document":
        return replace(self, rounds=(*self.rounds[:index], block, *self.rounds[index + 1 :]))


def round_text(changes: Changes, block: str = "- ") -> str:
    """A round's block after some changes; by default, a new one."""
    remarks, body = _split(block)
    body = _changed(textwrap.dedent(" " + body[1:]), changes)
    inner, body = _split(body)
    return remarks + inner.lstrip("\n") + "-" + textwrap.indent(body, "  ")[1:]


def _split(block: str) -> tuple[str, str]:
    found = _LEADING_REMARKS.match(block)
    assert found
    return found[0], block[found.end() :]


def _with_remarks(lines: list[str], index: int, width: int) -> int:
    """The first of the blank lines and comments that lead up to a line."""
    while re.match(rf"\s*$| {{0,{width}}}#", lines[index - 1]):
        index -= 1
    return index


def _changed(block: str, changes: Changes) -> str:
    if not changes:
        return block
    remarks, body = _split(block)
    settings = _load(body) or CommentedMap()
    _apply(settings, changes)
    return remarks + _with_lost_comments(body, _dump(settings) if settings else "")


def _apply(settings: CommentedMap, changes: Changes) -> None:
    for name, value in changes.items():
        key = next((key for key in settings if str(key).strip().lower() == name), name)
        if value is None:
            settings.pop(key, None)
        elif isinstance(value, Mapping) and isinstance(settings.get(key), list):
            for index, inner in value.items():
                _apply(settings[key][index], inner)
        elif isinstance(value, Mapping):
            if not isinstance(settings.get(key), CommentedMap):
                settings[key] = CommentedMap()
                settings[key].fa.set_flow_style()
            _apply(settings[key], value)
            # Only a strip is short enough for one line, and not with a key of many points.
            if name != "strip" or value.get("marks"):
                settings[key].fa.set_block_style()
        elif isinstance(value, list | tuple):
            settings[key] = CommentedSeq(map(_short, value))
            settings[key].fa.set_flow_style()
        else:
            settings[key] = _short(value)


def _short(value: object) -> object:
    return int(value) if isinstance(value, float) and value.is_integer() else value


def _with_lost_comments(before: str, after: str) -> str:
    """ruamel.yaml hangs a comment line on the setting above it, and drops it with that setting."""
    kept = {line.strip() for line in after.split("\n")}
    comments = (line.strip() for line in before.split("\n") if line.lstrip().startswith("#"))
    return "".join(f"{line}\n" for line in comments if line not in kept) + after


def _has_separate_rounds(content: str) -> bool:
    level = _load(content)
    rounds = next(value for key, value in level.items() if str(key).strip().lower() == "rounds")
    return not rounds.fa.flow_style() and not any(_anchored(level))


def _spelled_out(content: str) -> str:
    """With the rounds one below another, and each alias replaced by what it stands for."""
    level = _load(content)
    for node in list(_anchored(level)):
        node.yaml_set_anchor(None)
    level.fa.set_block_style()
    for key, value in level.items():
        if str(key).strip().lower() == "rounds":
            value.fa.set_block_style()
    return _with_lost_comments(content, _dump(level))


def _anchored(node: Any) -> list[Any]:
    children = node.values() if isinstance(node, dict) else node if isinstance(node, list) else ()
    own = [node] if getattr(getattr(node, "anchor", None), "value", None) else []
    return own + [found for child in children for found in _anchored(child)]


def _yaml() -> YAML:
    yaml = YAML()
    yaml.preserve_quotes = True
    yaml.width = 4096
    yaml.indent(mapping=2, sequence=4, offset=2)
    yaml.representer.ignore_aliases = lambda *_: True
    return yaml


def _load(content: str) -> Any:
    try:
        return _yaml().load(content)
    except (YAMLError, ValueError) as error:
        cause = getattr(error, "problem", None) or error
        raise WavemarkError(
            f"The editor cannot keep this YAML ({cause}). Put such text in quotes."
        ) from None


def _dump(settings: Any) -> str:
    stream = io.StringIO()
    _yaml().dump(settings, stream)
    return stream.getvalue()
