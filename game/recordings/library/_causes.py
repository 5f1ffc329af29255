"""Why a file did not come. Each cause has its words in `assets/texts/library.yaml`."""

from typing import Literal, get_args

from game.resources import text

CHECKSUMS = "SHA256SUMS.txt"

_OfFile = Literal["absent", "forbidden", "unlisted", "cut", "corrupt"]
_OfHost = Literal["unreachable", "stalled", "slow", "refused", "certificate"]
_OfProxy = Literal["proxy_unreachable", "proxy_forbidden", "proxy_login"]
Cause = _OfFile | _OfHost | _OfProxy
_PASSING = ("cut", "corrupt", "unreachable", "stalled", "refused", "proxy_unreachable")


class FetchError(Exception):
    """One try at one file failed."""

    def __init__(self, cause: Cause, file: str, place: str) -> None:
        super().__init__(text(f"library.causes.{cause}", file=file, place=place))
        self.cause = cause
        self.is_of_checksums = file.endswith(CHECKSUMS)
        # Whether any other file would fare the same.
        self.is_of_host = cause not in get_args(_OfFile)
        self.is_worth_retrying = cause in _PASSING
