"""A case's story, put together from parts."""

import random

from game.content.strips import KeyedStrip
from game.resources import asset, text
from game.tasks.cases.rows import CaseRow, pulse_of


def story_for(row: CaseRow, keyed: KeyedStrip, rng: random.Random) -> str:
    """Its pulse is the trace's, and a library patient keeps their age and sex."""
    words, rules, patient = asset("texts/cases"), asset("cases"), keyed.patient
    name = rng.choice(row.stories)
    pool = words["stories"][name]
    who = words["who"][(patient and patient.sex) or rng.choice(list(words["who"]))]
    age = (patient and patient.age) or rng.randint(*row.ages)
    setting = rng.choice(pool.get("settings", words["settings"]))
    said = [text("cases.opening", age=age, setting=setting, **who)]
    for part in ("complaints", "signs"):
        said.append(rng.choice(pool[part]).format(**who, **_capitalised(who)))
    if mmhg := rules["mmhg"].get(name, rules["usual_mmhg"]):
        systolic = 2 * rng.randint(mmhg[0] // 2, mmhg[1] // 2)
        diastolic = 2 * round(systolic * rng.uniform(0.56, 0.64) / 2)
        wording = f"cases.{pool.get('vitals', 'vitals')}"
        said.append(text(wording, pulse=pulse_of(keyed), systolic=systolic, diastolic=diastolic))
    return " ".join(said)


def _capitalised(who: dict[str, str]) -> dict[str, str]:
    return {slot.capitalize(): word.capitalize() for slot, word in who.items()}
