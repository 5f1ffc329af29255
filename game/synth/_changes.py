"""Changes of shape that can be laid over a rhythm."""

from dataclasses import replace

import numpy as np

from game.synth._shapes import Lobe, Shape, VentricularShape, of_lobes

CHANGES = ("st_elevation", "st_depression", "t_inversion", "high_potassium", "low_potassium")


def changed(
    beat: VentricularShape, change: str | None, rng: np.random.Generator
) -> VentricularShape:
    """The conducted beat with one change, or as it is."""

    def lobe(
        start: float, crest: float, end: float, mv: float, power: float, plateau: float = 0
    ) -> Shape:
        return of_lobes(Lobe(start, crest, end, mv, power, plateau))

    match change:
        case "st_elevation":
            # The J point is lifted, and the segment arches on into the T.
            st = lobe(-0.1, 0, 1, rng.uniform(0.22, 0.36), 1.6, 0.55)
            t = lobe(0, 0.52, 0.92, rng.uniform(0.16, 0.26), 1.3)
            return replace(beat, st=st, t=t, t_share=0.92, sloping_st=True)
        case "st_depression":
            st = lobe(-0.1, 0, 0.74, -rng.uniform(0.16, 0.26), 1.6, 0.4)
            t = lobe(0, 0.55, 1, rng.uniform(0.13, 0.2), 1.7)
            return replace(beat, st=st, t=t, t_share=0.52, sloping_st=True)
        case "t_inversion":
            t = lobe(0, 0.52, 1, -rng.uniform(0.25, 0.45), 1.9)
            return replace(beat, st=Shape(), t=t, sloping_st=False)
        case "high_potassium":
            # Every part of the QRS slows alike, and the T is narrow, tall and pointed.
            t = of_lobes(
                Lobe(0, 0.52, 1, rng.uniform(0.55, 0.7), 2.2), Lobe(0.3, 0.52, 0.74, 0.25, 3)
            )
            qrs = of_lobes(*beat.qrs.lobes, Lobe(0.5, 0.74, 1, -0.25, 1.4))
            qrs_s = rng.uniform(0.128, 0.146)
            return replace(
                beat, qrs=qrs, qrs_s=qrs_s, st=Shape(), t=t, t_share=0.8, sloping_st=True
            )
        case "low_potassium":
            st = lobe(-0.08, 0.08, 0.6, -rng.uniform(0.03, 0.045), 1.5, 0.15)
            t = lobe(0, 0.55, 1, rng.uniform(0.05, 0.06), 1.5)
            u = lobe(0, 0.45, 1, rng.uniform(0.14, 0.19), 1.6)
            return replace(beat, st=st, t=t, t_share=0.55, u=u, sloping_st=True)
    return beat


def with_u_wave(beat: VentricularShape, rng: np.random.Generator) -> VentricularShape:
    """The beat with the small U of a healthy, slow heart, unless it has one already."""
    u = of_lobes(Lobe(0, 0.42, 1, rng.uniform(0.055, 0.07), 1.5))
    return replace(beat, u=beat.u or u)
