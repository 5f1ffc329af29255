"""What PTB-XL's readers said of a record, in the game's ids and in plain English."""

import ast
import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from typing import Any

import yaml

from tools.bench.split import database_folder, ptb_xl_rows
from tools.library.resting import JUNCTIONAL_WORDS

_FLAWS = ("static_noise", "burst_noise", "electrodes_problems")


@cache
def _codes() -> Mapping[str, Any]:
    codes: dict[str, Any] = yaml.safe_load(Path(__file__).with_name("codes.yaml").read_bytes())
    return codes


@dataclass(frozen=True, eq=False)
class Said:
    """A record's file at 100 Hz, and its row of the database's table."""

    header: Path
    row: Mapping[str, str]

    @property
    def number(self) -> int:
        """Its id in the database."""
        return int(self.row["ecg_id"])

    @cached_property
    def codes(self) -> dict[str, bool]:
        """Each code, and whether its reader was sure. A likelihood of 0 means none was given."""
        likelihoods = ast.literal_eval(self.row["scp_codes"])
        return {code: share == 0 or share >= 80 for code, share in likelihoods.items()}

    @property
    def is_noisy(self) -> bool:
        """Whether noise or a faulty electrode was noted."""
        return any(self.row[flaw] for flaw in _FLAWS)

    @property
    def is_fresh(self) -> bool:
        """Whether it has an infarct that is acute or recent."""
        stages = self.row["infarction_stadium1"], self.row["infarction_stadium2"]
        is_worded = re.search(_codes()["fresh_words"], self.row["report"].lower())
        has_infarct = any(code.endswith("MI") for code in self.codes) and "ANEUR" not in self.codes
        return any(s in _codes()["fresh_stages"] for s in stages) or bool(is_worded and has_infarct)

    def _named(self, *, sure: bool) -> set[str]:
        codes = {code for code, is_sure in self.codes.items() if is_sure or not sure}
        named = {finding for finding, own in _codes()["says"].items() if codes.intersection(own)}
        named |= {axis for axis, own in _codes()["axes"].items() if self.row["heart_axis"] in own}
        return {finding for finding in named if self.is_fresh or not finding.startswith("stemi")}

    @cached_property
    def findings(self) -> set[str]:
        """Those that it is said to have."""
        return self._named(sure=True)

    @property
    def hinted(self) -> set[str]:
        """Those that it is said to have, or perhaps to have."""
        by_code = (f for f, own in _codes()["hints"].items() if self.codes.keys() & own)
        report = self.row["report"].lower()
        by_word = (f for f, words in _codes()["hinting_words"].items() if re.search(words, report))
        return {*self._named(sure=False), *by_code, *by_word}

    @property
    def diagnosis(self) -> str:
        """Its codes in words, rhythm first."""
        names, stages = _codes()["names"], _codes()["stages"]
        own = [code for code in names if code in self.codes]
        said = [names[code] if self.codes[code] else f"possible {names[code]}" for code in own]
        infarcts = [place for place, code in enumerate(own) if code.endswith("MI")]
        given = dict.fromkeys(stages.get(self.row[f"infarction_stadium{n}"]) for n in (1, 2))
        given = given if any(given) or not self.is_fresh else {stages["worded"]: None}
        # The table does not say which of two infarcts a stage belongs to.
        if ages := " and ".join(filter(None, given)) if infarcts else "":
            if len(infarcts) == 1:
                said[infarcts[0]] += f" ({ages})"
            else:
                said.insert(infarcts[-1] + 1, f"age of infarct: {ages}")
        if re.search(JUNCTIONAL_WORDS, self.row["report"].lower()):
            said.insert(0, "junctional rhythm")
        return "; ".join(said)


def said_of_all() -> list[Said]:
    """Of every record that the folder holds."""
    headers = sorted(database_folder("ptb-xl").rglob("*_lr.hea"))
    return [Said(header, ptb_xl_rows()[header.stem]) for header in headers]
