"""`wavemark synth`."""

import random
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Option, echo

from game.cli._options import Seed
from game.errors import WavemarkError

if TYPE_CHECKING:
    from game.ecg import Ecg, Strip

_ENDINGS = (".csv", ".hea", ".dat", ".edf", ".png")


def synth(
    rhythm: Annotated[str, Argument(help="A rhythm's id, such as atrial_flutter.")],
    output: Annotated[
        Path,
        Option(
            "--output", "-o", help="A .csv, .hea (WFDB), .edf or .png file; for a page, .pdf too."
        ),
    ],
    seed: Seed = None,
    seconds: Annotated[float, Option(help="The length of the strip.")] = 10,
    fs: Annotated[float, Option(help="The sampling rate in Hz.")] = 500,
    noise: Annotated[str, Option(help="none, mild or heavy.")] = "none",
    leads: Annotated[
        int | None, Option(help="1 for lead II, or 12. A finding or an axis means 12.")
    ] = None,
    finding: Annotated[
        list[str] | None, Option(help="A finding's id, such as stemi_inferior. It can be repeated.")
    ] = None,
    axis: Annotated[float | None, Option(help="The QRS axis in degrees.")] = None,
) -> None:
    """Save a simulated strip, or a twelve-lead ECG."""
    from game.synth import generate, generate_ecg

    findings = [name for typed in finding or () for name in typed.split(",") if name.strip()]
    needs_twelve = bool(findings) or axis is not None
    if leads not in (None, 1, 12):
        raise WavemarkError(f"--leads is 1 or 12, not {leads}.")
    if needs_twelve and leads == 1:
        raise WavemarkError("A finding or an axis needs twelve leads. Use --leads 12.")
    is_page = needs_twelve or leads == 12
    if output.suffix.lower() not in (*_ENDINGS, *([".pdf"] if is_page else [])):
        last = ", .png or .pdf" if is_page else " or .png"
        raise WavemarkError(f"{output}: end the name in .csv, .hea (for WFDB), .edf{last}.")
    seed = random.randrange(1_000_000) if seed is None else seed
    if is_page:
        ecg = generate_ecg(rhythm, seed, seconds, fs, noise.lower(), findings=findings, axis=axis)
        _save_page(ecg, output)
        shown = f"{ecg.rhythm} with {', '.join(ecg.findings)}" if ecg.findings else ecg.rhythm
        echo(f"Saved {shown} in twelve leads, seed {seed}, as {output}")
    else:
        strip = generate(rhythm, seed, seconds, fs, noise.lower())
        _save_strip(strip, output)
        echo(f"Saved {strip.rhythm}, seed {seed}, as {output}")


def _save_strip(strip: "Strip", output: Path) -> None:
    from game.recordings import write

    if output.suffix.lower() == ".png":
        from game.figures import save_strip

        save_strip(strip, output)
    else:
        write(strip, output)


def _save_page(ecg: "Ecg", output: Path) -> None:
    from game.figures.twelve_leads import save_page, save_page_as_pdf
    from game.recordings import write

    {".png": save_page, ".pdf": save_page_as_pdf}.get(output.suffix.lower(), write)(ecg, output)
