"""A missing lead takes with it the findings that it might have explained."""

from game.analysis import interpret
from game.ecg import Ecg
from game.synth import generate_ecg


def test_the_st_of_a_left_bundle_block_is_not_called_ischaemic_when_v6_is_missing():
    leads = generate_ecg("normal_sinus", 1, findings=["lbbb"]).leads
    report = interpret(Ecg({name: lead for name, lead in leads.items() if name != "V6"}))
    assert report.findings == ()
    assert {"lbbb", "st_depression", "t_inversion"} <= set(report.withheld)
