"""How far a measurement moves between a record's two files, which is what sets the margins."""

import numpy as np

from game.analysis import interpret
from game.content.keyed_page import page_as_read
from game.recordings import find_record, read_ecg
from tools.bench.scoring import print_table
from tools.library.pages.judge import HEIGHT_SHARE, LEAD_MARGINS, MARGINS, judge
from tools.library.pages.labels import said_of_all

# A smaller wave's height is not judged by a share.
_TALL_MM = 5


def report_pairs() -> None:
    """Print it for the records that the folder holds at both rates."""
    moved: dict[str, list[float]] = {name: [] for name in (*MARGINS, *LEAD_MARGINS, "height")}
    keys_held = []
    for said in said_of_all():
        header = find_record(f"ptb-xl/{said.number}")
        if header == said.header:
            continue
        page, ecg = judge(said), read_ecg(header, 0, 10)
        coarse, fine = page.report, interpret(ecg)
        for name in MARGINS:
            both = getattr(coarse.measurements, name), getattr(fine.measurements, name)
            moved[name] += [] if None in both else [both[0] - both[1]]
        for lead in coarse.leads.keys() & fine.leads.keys():
            one, other = coarse.leads[lead], fine.leads[lead]
            for name in LEAD_MARGINS:
                moved[name].append(getattr(one, name) - getattr(other, name))
            moved["height"] += [other.r_mm / one.r_mm - 1] if one.r_mm > _TALL_MM else []
        if page.is_fair:
            played = page_as_read(ecg, fine, page.rhythm, page.key)
            keys_held.append(
                (tuple(played.present or ()), played.is_normal)
                == (page.key.present, page.key.is_normal)
            )
    margins = {**MARGINS, **LEAD_MARGINS, "height": HEIGHT_SHARE}
    rows = {
        name: (*(f"{at:.2f}" for at in np.percentile(np.abs(values), (90, 95))), f"{margins[name]}")
        for name, values in moved.items()
    }
    print_table("100 Hz against 500 Hz", ("Measurement", "90th centile", "95th", "Margin"), rows)
    print(f"\nThe key holds at 500 Hz on {sum(keys_held)} of {len(keys_held)} fair pages.")
