"""Each twelve-lead finding against its criteria, measured on the samples."""

import pytest

from game.ecg.findings import finding_ids
from game.resources import asset
from game.synth import generate_ecg
from tests.synth.page_criteria import DRAWN, EXPLAINS, MEETS, Page

TOGETHER = [(a, b) for a, others in asset("combinations")["together"].items() for b in others]


def faults(ecg):
    """What is asked for and does not show, and what shows although it is not in the key."""
    page = Page(ecg)
    met = {name for name, holds in MEETS.items() if holds(page)}
    explained = {other for name in ecg.findings for other in EXPLAINS.get(name, ())}
    return page, met.symmetric_difference(ecg.findings) - {
        *ecg.implied_findings,
        *explained - {*ecg.findings},
    }


def test_every_finding_has_criteria():
    assert set(MEETS) == set(DRAWN) == set(finding_ids())


@pytest.mark.parametrize("finding", [None, *finding_ids()])
def test_every_seed_shows_its_finding_clearly_and_nothing_else(finding, stride):
    astray = {}
    for seed in range(0, 200, stride):
        ecg = generate_ecg("normal_sinus", seed, 3, findings=filter(None, [finding]))
        page, wrong = faults(ecg)
        is_clear = DRAWN[finding](page) if finding else -3 <= page.axis <= 78
        is_keyed = page.has_true_borders and abs(page.axis - ecg.axis_deg) < 12
        if wrong or not is_clear or not is_keyed or ecg.findings != tuple(filter(None, [finding])):
            astray[seed] = wrong, bool(is_clear), bool(is_keyed)
    assert astray == {}


@pytest.mark.parametrize("pair", TOGETHER, ids="+".join)
def test_findings_that_go_together_both_show(pair):
    for seed in range(2):
        ecg = generate_ecg("normal_sinus", seed, 3, findings=pair)
        assert (set(ecg.findings), faults(ecg)[1]) == (set(pair), set())


@pytest.mark.parametrize(
    ("form", "holds"),
    [
        ("preexcitation:upright", lambda m: m["V1"].area > 0),
        ("preexcitation:downward", lambda m: m["V1"].area < 0),
        ("lvh:plain", lambda m: m.within("V5 V6", "t", 1, 20)),
        ("lvh:strain", lambda m: m.within("V5 V6", "t", -7, -1.5) and m["V6"].st < -0.5),
        ("wellens:deep", lambda m: m.all("V2 V3", lambda x: x.t < -3.5 and x.t_top < 0.8)),
        ("wellens:biphasic", lambda m: m.all("V2 V3", lambda x: x.t_top > 1 > -1 > x.t_bottom)),
        ("t_inversion:inferior", lambda m: m.within("II III aVF", "t", -6, -2)),
        ("t_inversion:lateral", lambda m: m.within("I aVL V5 V6", "t", -6, -2)),
        ("high_potassium:peaked", lambda m: m.qrs_ms < 110 and m["II"].p_top > 0.8),
        ("high_potassium:wide", lambda m: m.qrs_ms > 120 and m["V3"].t > 10),
    ],
)
def test_each_form_is_what_its_name_says(form, holds):
    assert all(
        holds(Page(generate_ecg("normal_sinus", seed, 5, findings=form))) for seed in range(6)
    )
