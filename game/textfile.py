"""Text files as editors and spreadsheets really save them."""

import codecs
import re
import stat
from collections.abc import Iterable, Iterator
from functools import partial
from pathlib import Path

from game.errors import WavemarkError

_ADVICE = "Save it again as plain text in UTF-8."
_CODE_PAGES = ("cp1252", "cp1250", "cp1251", "cp1253", "cp932", "gb18030", "cp949")
_BLOCK_BYTES = 1 << 16
_BYTES_JUDGED = 1 << 21
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_text(path: Path, most_megabytes: int, *, strict: bool = True) -> str:
    """The file's text with `\\n` line ends, from UTF-8, UTF-16, UTF-32 or Windows-1252.

    Another code page can only be guessed. It is refused if `strict`, which is for text that will
    be shown; where numbers matter and words are only looked up, the guess does no harm.
    """
    return "".join(read_blocks(path, most_megabytes, strict=strict))


def read_blocks(path: Path, most_megabytes: int, *, strict: bool = True) -> Iterator[str]:
    """The same text a little at a time. A block ends with a line, unless that line is huge."""
    status = path.stat()
    # A pipe or a device would be read for ever.
    if not (stat.S_ISREG(status.st_mode) or stat.S_ISDIR(status.st_mode)):
        raise WavemarkError("it is not an ordinary file.")
    if status.st_size > most_megabytes * 1_000_000:
        raise WavemarkError(f"it is larger than the limit of {most_megabytes} MB.")
    with path.open("rb") as stream:
        encoding, errors = _encoding(stream.read(min(status.st_size, _BYTES_JUDGED)), strict=strict)
        stream.seek(0)
        chunks = iter(partial(stream.read, _BLOCK_BYTES), b"")
        try:
            for index, block in enumerate(_by_lines(codecs.iterdecode(chunks, encoding, errors))):
                yield _tidied(block if index else block.lstrip("\ufeff"), strict=strict)
        except UnicodeDecodeError:
            raise WavemarkError(f"its text is damaged. {_ADVICE}") from None


def _encoding(opening: bytes, *, strict: bool) -> tuple[str, str]:
    """The codec, and what it is to do with bytes that do not fit."""
    encoding = next((name for mark, name in _MARKS if opening.startswith(mark)), "utf-8")
    # UTF-16 with no mark gives itself away: every other byte of plain letters is zero.
    even, odd = opening[:400:2].count(0), opening[1:400:2].count(0)
    if encoding == "utf-8" and 4 * abs(even - odd) > len(opening[:400]):
        encoding = "utf-16-le" if odd > even else "utf-16-be"
    if encoding == "utf-8" and not strict and not opening.isascii():
        # The opening may end in the middle of a letter, which this decoder holds back.
        words = codecs.getincrementaldecoder(encoding)("surrogateescape").decode(opening)
        if re.search("[\udc80-\udcff]{2}", words):
            return _likely_code_page(opening), "replace"
    return encoding, "surrogateescape"


def _by_lines(chunks: Iterable[str]) -> Iterator[str]:
    rest = ""
    for chunk in chunks:
        text = rest + chunk
        # A carriage return at the very end may be the first part of a line end.
        whole = text.rstrip("\r")
        end = max(whole.rfind("\n"), whole.rfind("\r")) + 1
        if not end and len(text) > _BLOCK_BYTES:
            end = len(text)
        if end:
            yield text[:end]
        rest = text[end:]
    # Ctrl+Z is how some old Windows programs end a file.
    yield rest.rstrip("\x1a")


def _tidied(content: str, *, strict: bool) -> str:
    # Fixed-width exports end a word with a zero byte. Among digits it is damage.
    if not strict and 0 < content.count("\0") < 100:
        content = re.sub(r"(?<!\0)\0(?=['\",;\t\r\n]|$)", "", content)
    if "\0" in content:
        raise WavemarkError(f"it is not a text file. {_ADVICE}")
    # Western words have few accents in a row; a run of them is another alphabet's code page.
    if strict and re.search("[\udc80-\udcff]{4}", content):
        raise WavemarkError(f"its letters are in an old encoding that cannot be told. {_ADVICE}")
    if not content.isascii() and re.search("[\udc80-\udcff]", content):
        content = content.translate(_strays_as_windows_1252())
    # Two carriage returns come of writing Windows line ends through a Windows text stream.
    for line_end in ("\r\r\n", "\r\n", "\r"):
        content = content.replace(line_end, "\n")
    return content.replace("\xa0", " ")


def _strays_as_windows_1252() -> dict[int, str]:
    return {0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(128, 256)}


def _likely_code_page(data: bytes) -> str:
    from charset_normalizer import from_bytes

    # Rows of numbers would only drown the evidence.
    words = b"\n".join(line for line in data[:100_000].splitlines() if not line.isascii())
    best = from_bytes(words, cp_isolation=list(_CODE_PAGES)).best()
    return best.encoding if best else "cp1252"
