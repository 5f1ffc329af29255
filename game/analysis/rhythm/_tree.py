"""From the outcomes of the five steps to the rhythms that hold, the main one first."""

from collections.abc import Iterator, Mapping

from game.analysis.rhythm._evidence import Evidence
from game.ecg.beats import WIDE_QRS_MS
from game.ecg.catalogue import UNCLASSIFIED

# A rhythm and the topic of the step that decides it.
Verdict = tuple[str, str | None]

_NO_LEADING_P = ("none", "after", "unrelated")
_BLOCKED_P = ("dropped", "every_second_blocked", "several_blocked", "marching", "extra")
# With this much sign of a ventricular run, no strip is called harmless.
_SUSPECTED = 0.25
_REFRACTORY_MS = 150
_UNSURE: Verdict = (UNCLASSIFIED, None)
# What passes for slow, narrow beats may be pacing spikes that march through a run.
_RUN_BEHIND_SPIKES = 0.15


def verdicts(outcome: Mapping[str, str], evidence: Evidence) -> Iterator[Verdict]:
    """What holds of the strip, in the order in which rhythms outrank each other."""
    if outcome["qrs"] == "twisting":
        yield "torsades", "qrs"
        return
    if outcome["qrs"] == "wide_run":
        yield "ventricular_tachycardia", "qrs"
    is_sustained = outcome["qrs"] in ("wide", "wide_run") and evidence.is_racing
    is_fast_and_wide = (outcome["rate"], outcome["qrs"]) == ("fast", "wide")
    # Flutter waves and P waves are easily imagined in a ventricular run.
    is_suspected = is_fast_and_wide and evidence.chance("ventricular_run") > _SUSPECTED
    # Fibrillation with a blocked bundle is fast and wide too, but it keeps no time at all.
    is_fibrillating = (
        outcome["regularity"] == "irregular" and evidence.chance("atrial_fibrillation") > 0.9
    )
    if is_sustained or (is_suspected and not is_fibrillating):
        yield "ventricular_tachycardia", "qrs"
        return
    # No ventricle fires again so soon, so some of these complexes are other waves, or noise.
    if evidence.clues and evidence.rr_ms.min() < _REFRACTORY_MS:
        yield _UNSURE
        return
    if outcome["regularity"] == "standstill":
        yield _UNSURE
    if outcome["qrs"] == "paced":
        yield "paced_ventricular", "qrs"
        return
    if outcome["p_waves"] == "paced":
        yield "paced_atrial", "p_waves"
    if outcome["regularity"] == "fast_pause_slow":
        yield "sick_sinus", "regularity"
        return

    if outcome["p_waves"] == "flutter":
        is_run = (
            outcome["rate"] != "fast" and evidence.chance("ventricular_run") > _RUN_BEHIND_SPIKES
        )
        underlying: Verdict = _UNSURE if is_run else ("atrial_flutter", "p_waves")
    elif outcome["p_waves"] in _NO_LEADING_P:
        underlying = _without_leading_p(outcome, evidence)
    elif outcome["p_waves"] in _BLOCKED_P:
        underlying = _block(outcome)
    elif outcome["p_waves"] == "multiform":
        fast = outcome["rate"] == "fast"
        underlying = ("multifocal_atrial_tachycardia" if fast else "wandering_pacemaker"), "p_waves"
    elif outcome["p_waves"] == "inverted":
        underlying = _with_inverted_p(outcome, evidence)
    else:
        yield from _from_the_sinus_node(outcome, evidence)
        return
    early = list(_early_beats(outcome, evidence))
    # Early beats in a steady rhythm are plain to see, even where its P waves are not.
    is_interrupted = outcome["regularity"] in ("early_beats", "every_second", "every_third")
    if underlying != _UNSURE or not (early and is_interrupted):
        yield underlying
    yield from early
    if outcome["qrs"] == "wide" and outcome["p_waves"] not in ("marching", "after", "unrelated"):
        conducted = outcome["p_waves"] != "none" or outcome["regularity"] == "irregular"
        conducted |= underlying == _UNSURE and evidence.chance("bundle_branch_block") > 0.5
        if conducted and not evidence.doubts("bundle_branch_block", 0.12):
            yield "bundle_branch_block", "qrs"


def _without_leading_p(outcome: Mapping[str, str], evidence: Evidence) -> Verdict:
    rate = evidence.heart_rate or 0
    # No P and no order may also be early beats, on a line too rough to show P waves.
    is_disordered = outcome["regularity"] == "irregular" and outcome["p_waves"] == "none"
    if is_disordered and evidence.may_fibrillate:
        return "atrial_fibrillation", "regularity"
    # A fast wide rhythm is VT until shown otherwise, even if it is a little uneven.
    if outcome["qrs"] == "wide" and outcome["rate"] == "fast":
        return "ventricular_tachycardia", "qrs"
    # Fibrillating atria drive no regular rhythm, nor do they leave the junction in charge.
    # At such a rate, one misplaced peak is enough to make the beats uneven.
    is_steady = outcome["regularity"] == "regular" or (rate >= 140 and evidence.chance("svt") > 0.3)
    if not is_steady or (evidence.clues and evidence.clues.atria):
        return _UNSURE
    if outcome["qrs"] == "wide":
        # It may be a bundle branch block whose P is lost in the T.
        if (
            evidence.clues
            and (evidence.trait("ventricular") + evidence.trait("paced")).mean() < 0.5
        ):
            return _UNSURE
        return ("idioventricular" if rate < 40 else "aivr"), "qrs"
    if rate >= 140:
        return "svt", "p_waves"
    # At such a rate, a sinus P with a long PR is lost in the T.
    if outcome["rate"] == "fast" and outcome["p_waves"] != "after" and evidence.clues:
        return _UNSURE
    # Most such strips have P waves after all, which are too low or too far off to be found.
    most_chance = 0.6 if outcome["rate"] == "slow" else 0.85
    if outcome["p_waves"] != "after" and evidence.chance("sinus") > most_chance:
        return _UNSURE
    if outcome["p_waves"] != "after" and evidence.chance("ventricular_run") > _RUN_BEHIND_SPIKES:
        return _UNSURE
    return _junctional(outcome), "p_waves"


def _block(outcome: Mapping[str, str]) -> Verdict:
    if outcome["p_waves"] == "marching":
        return "av_block_3", "pr"
    if outcome["pr"] == "growing":
        return "av_block_2_mobitz_1", "pr"
    if outcome["p_waves"] == "extra" or outcome["pr"] in ("varying", "none"):
        return _UNSURE
    if outcome["p_waves"] == "dropped":
        return "av_block_2_mobitz_2", "pr"
    every_second = outcome["p_waves"] == "every_second_blocked"
    return ("av_block_2_to_1" if every_second else "av_block_high_grade"), "p_waves"


def _junctional(outcome: Mapping[str, str]) -> str:
    by_rate = {"slow": "junctional_rhythm", "normal": "accelerated_junctional"}
    return by_rate.get(outcome["rate"], "junctional_tachycardia")


def _with_inverted_p(outcome: Mapping[str, str], evidence: Evidence) -> Verdict:
    if outcome["regularity"] != "regular":
        return _UNSURE
    if outcome["pr"] == "short":
        return ("svt" if (evidence.heart_rate or 0) >= 140 else _junctional(outcome)), "pr"
    return ("atrial_tachycardia", "p_waves") if outcome["rate"] == "fast" else _UNSURE


def _early_beats(outcome: Mapping[str, str], evidence: Evidence) -> Iterator[Verdict]:
    if outcome["regularity"] == "every_second":
        yield "bigeminy", "regularity"
    if outcome["regularity"] == "every_third":
        yield "trigeminy", "regularity"
    # A PVC that falls just before the next beat was due is hardly early.
    is_plain = evidence.ventricular.any() and evidence.chance("pvc") > 0.8
    if is_plain or (evidence.early & evidence.ventricular).any():
        yield "pvc", "qrs"
    if outcome["p_waves"] in ("early_atrial", "early_blocked"):
        yield _UNSURE if evidence.doubts("pac", 0.04) else ("pac", "p_waves")
    if outcome["p_waves"] == "early_junctional":
        yield "pjc", "p_waves"


def _from_the_sinus_node(outcome: Mapping[str, str], evidence: Evidence) -> Iterator[Verdict]:
    if outcome["regularity"] == "pause":
        yield "sinus_pause", "regularity"
    if outcome["regularity"] == "missing_beat":
        yield "sinus_exit_block", "regularity"
    yield from _early_beats(outcome, evidence)
    if (
        outcome["regularity"] in ("irregular", "uneven", "grouped")
        or evidence.chance("ventricular_run") > _SUSPECTED
        or outcome["p_waves"] == "mixed"
        or outcome["pr"] in ("varying", "none")
        or outcome["qrs"] in ("some_wide", "unknown")
    ):
        yield _UNSURE
    if outcome["qrs"] == "delta":
        yield "wpw", "pr" if outcome["pr"] == "short" else "qrs"
    elif outcome["pr"] == "short" and (outcome["rate"] == "normal" or outcome["qrs"] == "wide"):
        yield _UNSURE
    if outcome["pr"] == "long":
        yield "av_block_1", "pr"
    is_wide_throughout = (
        outcome["qrs"] == "some_wide" and (evidence.usual_width_ms or 0) >= WIDE_QRS_MS
    )
    if outcome["qrs"] == "wide":
        yield (
            _UNSURE
            if evidence.doubts("bundle_branch_block", 0.1)
            else ("bundle_branch_block", "qrs")
        )
    elif is_wide_throughout and evidence.chance("bundle_branch_block") > 0.3:
        yield "bundle_branch_block", "qrs"
    if outcome.get("qt") == "long":
        yield "long_qt", "qt"
    if outcome["rate"] == "slow":
        yield "sinus_bradycardia", "rate"
    if outcome["rate"] == "fast":
        yield "sinus_tachycardia", "rate"
    if outcome["regularity"] == "phasic":
        yield "sinus_arrhythmia", "regularity"
    yield "normal_sinus", None
