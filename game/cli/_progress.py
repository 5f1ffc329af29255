"""`wavemark progress`."""

import json
from collections import Counter
from collections.abc import Iterator
from contextlib import closing
from dataclasses import asdict
from datetime import date
from typing import TYPE_CHECKING, Annotated, Any

from typer import Option, echo

if TYPE_CHECKING:
    from game.learner.progress import Progress

_MOST_LISTED = 5


def progress(as_json: Annotated[bool, Option("--json", help="Print JSON.")] = False) -> None:
    """Print the record of the profile that played last."""
    from game.learner.progress import Progress
    from game.resources import home_folder

    with closing(Progress(home_folder())) as store:
        report = _report(store)
        while warning := store.take_warning():
            echo(warning, err=True)
    echo(json.dumps(report, indent=2) if as_json else "\n".join(_lines(report)))


def _report(store: "Progress") -> dict[str, Any]:
    from game.learner import insight
    from game.learner.schedule import due_subjects

    digest = store.digest()
    return {
        "profile": store.name,
        "attempts": store.attempt_count(),
        "day_streak": store.day_streak(),
        "levels": {level: asdict(best) for level, best in store.bests().items()},
        "due": due_subjects(digest, store.today()),
        "weak": insight.weaknesses(digest),
        "skills": {
            subject: {
                "mastery": skill.mastery.name.lower(),
                "strips": skill.strips,
                "accuracy": round(skill.accuracy, 3),
                "due": date.fromordinal(skill.due_day).isoformat(),
            }
            for subject, skill in digest.skills.items()
        },
        "confused": [asdict(pair) for pair in insight.mix_ups(digest)],
        "marks": {
            point: {
                "count": len(spread.errors_ms),
                "mean_error_ms": round(spread.mean_ms, 1),
                "within_tolerance": round(spread.share_within, 3),
                "habit": spread.sentence if spread.leans else None,
            }
            for point, spread in insight.spreads(digest).items()
        },
    }


def _lines(report: dict[str, Any]) -> Iterator[str]:
    from game.ecg.catalogue import catalogue
    from game.learner.insight import subject_name
    from game.resources import home_folder, text
    from game.teach.classes.packs import installed_packs

    name, days, skills = report["profile"], report["day_streak"], report["skills"]
    yield text("report.progress", name=name, attempts=report["attempts"], days=days)
    if skills:
        yield text("progress.command.due", count=len(report["due"]))
        steps = Counter(skills.get(rhythm, {}).get("mastery", "unseen") for rhythm in catalogue())
        tally = (
            text("progress.command.step", name=text(f"progress.mastery.{step}"), count=n)
            for step, n in steps.most_common()
        )
        yield text("progress.command.rhythms", tally=", ".join(tally))
    titles = {
        source.id: f"{pack.title}: {source.level.title}"
        for pack in installed_packs(home_folder())[0]
        for source in pack.course.levels
    }
    sections = {
        "weak": [
            f"  {subject_name(subject)}: {skills[subject]['accuracy']:.0%}"
            for subject in report["weak"][:_MOST_LISTED]
        ],
        "mix_ups": [
            text(
                "progress.command.pair",
                first=subject_name(pair["first"]),
                second=subject_name(pair["second"]),
                count=pair["first_as_second"] + pair["second_as_first"],
            )
            for pair in report["confused"][:_MOST_LISTED]
        ],
        "points": [f"  {marks['habit']}" for marks in report["marks"].values() if marks["habit"]],
        "levels": [
            text("report.best", level=titles.get(key, key), **best)
            for key, best in report["levels"].items()
        ],
    }
    for heading, lines in sections.items():
        if lines:
            yield from (text(f"progress.command.{heading}"), *lines)
