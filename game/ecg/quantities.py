"""What can be measured with calipers."""

from enum import Enum

from game.resources import text


class Quantity(Enum):
    """In the order in which they are asked: a QTc is worked out from the QT and RR before it."""

    RATE = "rate"
    RR = "rr"
    PR = "pr"
    QRS = "qrs"
    QT = "qt"
    QTC = "qtc"
    ST = "st"

    @property
    def label(self) -> str:
        """The name that players see."""
        return text(f"quantities.{self.value}.label")

    @property
    def unit(self) -> str:
        """The unit that players see."""
        return text(f"quantities.{self.value}.unit")

    def digits(self, value: float) -> str:
        """A value, as exactly as it can be read."""
        return f"{round(value, 2) + 0.0:.2f}" if self is Quantity.ST else f"{value:.0f}"

    def written(self, value: float) -> str:
        """A value with its unit."""
        return f"{self.digits(value)} {self.unit}".replace("-", "−")

    def written_in_full(self, value: float) -> str:
        """A value with its unit; an ST level also in mm of standard paper."""
        if self is not Quantity.ST:
            return self.written(value)
        mm = f"{round(value, 2) * 10 + 0.0:.1f}".replace("-", "−")
        return text("quantities.st.in_full", mv=self.written(value), mm=mm)
