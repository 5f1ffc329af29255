"""The signal lab: add noise, filter it, and watch the detectors work."""

import random
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from importlib import import_module
from pathlib import Path

from pygame import FRect

from game.analysis import METHODS
from game.content import StripSpec
from game.content.real import missing_examples
from game.content.sources import make_strip
from game.content.strips import KeyedStrip
from game.errors import WavemarkError
from game.play.modes.atlas import has_real_examples, pages, real_example_of
from game.play.modes.lab import Lab
from game.recordings import RECORDING_ENDINGS, UnknownRateError, open_recording
from game.resources import text
from game.ui.atlas.pages import AtlasIndexScene
from game.ui.lab.controls import draw_controls
from game.ui.lab.filter_page import draw_harm, draw_spectrum
from game.ui.lab.learning_page import LearningPage
from game.ui.lab.method_pages import draw_found, draw_stages, draw_table
from game.ui.paper.navigated import NavigatedScene
from game.ui.paper.navigator import Navigator
from game.ui.recordings.download import download_then
from game.ui.recordings.lead_choice import settle_lead
from game.ui.recordings.rate_dialog import RateScene
from game.ui.toolkit.canvas import Canvas
from game.ui.toolkit.file_dialogs import FileRequest, OpenFileScene
from game.ui.toolkit.message import MessageScene
from game.ui.toolkit.scene import App
from game.ui.toolkit.widgets import MARGIN

_SIDE_WIDTH = 296
# The share of the height that the paper has on each page.
_PAGES = {"filters": 0.52, "stages": 0.21, "table": 0.22, "learning": 0.63}
_OPENING_ZOOM = 180


@dataclass(frozen=True)
class Lesson:
    """What a level says in the lab, and how it goes on."""

    back: str
    title: str
    say: str
    onward: tuple[str, Callable[[], object]]


class LabScene(NavigatedScene):
    """The noise and the filters stay at the right, and act on every page."""

    def __init__(
        self,
        app: App,
        keyed: KeyedStrip | None = None,
        preset: Sequence[str] = (),
        lesson: Lesson | None = None,
    ) -> None:
        super().__init__(app)
        self.lab = Lab.preset(keyed or _simulated("pvc"), preset)
        self.method = next((word for word in preset if word in METHODS), "difference")
        self.page = "stages" if self.method in preset else "filters"
        self.navigator = Navigator(self.lab.strip)
        self._lesson = lesson
        self._learning = LearningPage()
        # It takes a second to load, which the first filter should not have to wait for.
        app.in_background(partial(import_module, "scipy.signal"))

    def draw(self, canvas: Canvas) -> None:
        lesson, bottom = self._lesson, canvas.height - MARGIN
        side = FRect(canvas.width - MARGIN - _SIDE_WIDTH, 62, _SIDE_WIDTH, bottom - 62)
        main = FRect(MARGIN, 62, side.left - 14 - MARGIN, side.height)
        self.back_link(lesson.back if lesson else text("lab.title"), self.app.pop)
        right = canvas.width - MARGIN
        for number, page in reversed(list(enumerate(_PAGES, 1))):
            label = text(f"lab.pages.{page}")
            tab = FRect(0, 14, canvas.measure(label, 13, bold=True) + 56, 34).move_to(right=right)
            show = partial(setattr, self, "page", page)
            self.button(tab, label, show, str(number), "chosen" if page == self.page else "quiet")
            right = tab.left - 6
        self._draw_page(canvas, main)
        self._draw_side(canvas, side)

    def on_key(self, key: str, *, shift: bool) -> None:
        if not self.navigator.on_key(key, shift=shift) and key in ("up", "down"):
            self._choose(
                METHODS[(METHODS.index(self.method) + (1 if key == "down" else -1)) % len(METHODS)]
            )

    def on_drop(self, path: Path) -> bool:
        if is_recording := path.suffix.lower() in RECORDING_ENDINGS:
            self._open(path)
        return is_recording

    def _draw_page(self, canvas: Canvas, rect: FRect) -> None:
        view, lab, top = self.navigator.view, self.lab, rect.top
        if self.page == "stages":
            names = [text(f"methods.{method}.name") for method in METHODS]
            widths = [canvas.measure(name, 13, bold=True) + 16 for name in names]
            left, stretch = rect.left, (rect.width - 5 * (len(names) - 1)) / sum(widths)
            for method, name, width in zip(METHODS, names, widths, strict=True):
                place, is_chosen = FRect(left, top, width * stretch, 40), method == self.method
                self.button(
                    place,
                    name,
                    partial(self._choose, method),
                    None,
                    "chosen" if is_chosen else "plain",
                )
                left = place.right + 5
            top += 46
        paper = FRect(rect.left, top, rect.width, _PAGES[self.page] * rect.height)
        if view.place(canvas, paper):
            self._open_view()
        view.draw(canvas)
        with canvas.clipped(paper):
            if self.page == "stages":
                draw_found(canvas, view, lab.working(self.method))
            view.draw_captions(canvas, at_top=True)
        below = FRect(paper.bottomleft, (rect.width, rect.bottom - paper.bottom))
        spaced = below.move_to(height=below.height - 14, bottom=below.bottom)
        if self.page == "filters":
            draw_spectrum(canvas, spaced.move_to(width=0.6 * spaced.width - 14), lab)
            draw_harm(canvas, spaced.move_to(width=0.4 * spaced.width, right=spaced.right), lab)
        elif self.page == "stages":
            draw_stages(canvas, below, view, lab, self.method)
        elif self.page == "table":
            draw_table(self, below, view, lab, self._choose)
        else:
            self._learning.draw(self, spaced, view, lab)

    def _open_view(self) -> None:
        view = self.navigator.view
        view.pen = 1.6
        if self.page in ("table", "learning"):
            view.fit_whole(headroom=16)
        else:
            view.fit(_OPENING_ZOOM, 0.65 * _OPENING_ZOOM, headroom=16)
            view.left_s = 0

    def _draw_side(self, canvas: Canvas, rect: FRect) -> None:
        lesson, keyed = self._lesson, self.lab.keyed
        canvas.box(rect, "panel")
        inner = rect.inflate(-32, -24)
        title = lesson.title if lesson else keyed.title or text("ui.summary.recording")
        canvas.text(title, (inner.left, inner.top + 12), 17, bold=True, within=inner.width)
        credit = FRect(inner.left, inner.top + 26, inner.width, 36)
        canvas.fitted_paragraph(keyed.strip.source or text("lab.simulated"), credit, 12, "muted")
        top = credit.bottom + 4
        if not lesson:
            top = self._draw_sources(FRect(inner.left, top, inner.width, 30))
        canvas.level(rect.left, rect.right, top + 4, "outline", 1)
        top, helping = draw_controls(
            self, FRect(rect.left, top, rect.width, 0), self.lab, self._use
        )
        canvas.level(rect.left, rect.right, top + 10, "outline", 1)
        words = FRect(inner.left, top + 20, inner.width, inner.bottom - top - 20)
        if lesson:
            self.button(
                inner.move_to(height=48, bottom=inner.bottom), *lesson.onward, "return", "primary"
            )
            canvas.fitted_paragraph(lesson.say, words.move_to(height=words.height - 56), 15)
        else:
            canvas.fitted_paragraph(
                helping or self._about_page(), words, 15, "text" if helping else "muted"
            )

    def _about_page(self) -> str:
        about = text(f"lab.about.{self.page}")
        if self.page == "stages":
            about = f"{text(f'methods.{self.method}.about')} {about}"
        is_judged = self.page in ("stages", "table")
        return about + (
            f" {text(f'lab.keys.{self.lab.keyed.strip.key_source}')}" if is_judged else ""
        )

    def _draw_sources(self, row: FRect) -> float:
        rhythm = self.lab.keyed.strip.rhythm or "normal_sinus"
        another = self._take_real if self.lab.keyed.entry else self._simulate
        sources: list[tuple[str, str, Callable[[], object], bool]] = [
            ("rhythm", "r", lambda: self.app.push(AtlasIndexScene(self.app, self._simulate)), True),
            ("another", "n", partial(another, rhythm), True),
            ("real", "p", partial(self._take_real, rhythm), has_real_examples(pages()[rhythm])),
            ("file", "f", self._ask_for_file, True),
        ]
        for index, (name, key, action, enabled) in enumerate(sources):
            down, across = divmod(index, 2)
            place = FRect(
                row.left + across * (row.w + 6) / 2, row.top + 36 * down, row.w / 2 - 3, row.h
            )
            self.button(place, text(f"lab.sources.{name}"), action, key, enabled=enabled)
        return row.top + 74

    def _use(self, lab: Lab) -> None:
        is_new_strip, self.lab = lab.keyed is not self.lab.keyed, lab
        if is_new_strip:
            self.navigator = Navigator(lab.strip)
        else:
            # The scale stays, or a filter's effect on the height could not be seen.
            self.navigator.view.strip = lab.strip

    def _choose(self, method: str) -> None:
        self.method, self.page = method, "stages"

    def _simulate(self, rhythm: str) -> None:
        self._use(replace(self.lab, keyed=_simulated(rhythm)))

    def _take_real(self, rhythm: str) -> None:
        app, entry = self.app, self.lab.keyed.entry
        if records := missing_examples(rhythm):
            download_then(app, records, partial(self._take_real, rhythm))
        else:
            self._load(
                partial(
                    real_example_of,
                    pages()[rhythm],
                    random.getrandbits(32),
                    [entry] if entry else [],
                )
            )

    def _ask_for_file(self) -> None:
        request = FileRequest(
            text("editor.recording.heading"), text("lab.file_detail"), RECORDING_ENDINGS, self._open
        )
        self.app.push(OpenFileScene(self.app, request))

    def _open(self, path: Path, fs: float | None = None) -> None:
        def load(lead: int) -> None:
            self._load(partial(make_strip, StripSpec(file=str(path), lead=str(lead), fs=fs), 0))

        try:
            recording = open_recording(path, fs)
        except UnknownRateError:
            self.app.push(RateScene(self.app, path.name, partial(self._open, path)))
        except WavemarkError as error:
            self._refuse(error)
        else:
            settle_lead(self.app, recording, load)

    def _load(self, make: Callable[[], KeyedStrip]) -> None:
        try:
            self._use(replace(self.lab, keyed=make()))
        except WavemarkError as error:
            self._refuse(error)

    def _refuse(self, error: WavemarkError) -> None:
        self.app.push(MessageScene(self.app, text("library.unreadable"), str(error)))


def _simulated(rhythm: str) -> KeyedStrip:
    return make_strip(StripSpec(rhythm=(rhythm,), noise="none"), random.getrandbits(32))
