"""The page's plots, and the calculator's formulas in it."""

import math
import re

from browser import BrowserTest


class PlotTest(BrowserTest):
    def scale(self, chart, ordinate):
        """The map from values to the drawing, as the labels of one axis tell it."""
        labels = self.all(f"{chart} text{'.ordinate' if ordinate else ':not([class])'}")
        (a, start), (b, end) = [
            (float(label.get_property("textContent").replace("−", "-")),
             float(label.get_dom_attribute("y")) - 4 if ordinate else float(label.get_dom_attribute("x")))
            for label in (labels[0], labels[-1])]
        return lambda value: start + (end - start) * (value - a) / (b - a)

    def boxes(self, selector):
        """Left, top, right and bottom."""
        paths = "".join(self.names(selector, "d"))
        return [tuple(map(float, box)) for box in re.findall(r"M(\S+) (\S+?)H(\S+?)V(\S+?)H", paths)]

    def test_the_drawn_band_holds_the_curve_and_is_open_at_the_poles(self):
        self.open(mode="plot", expression="tan(x)", to="5", **{"from": "-2"})
        across, up = self.scale("#chart", False), self.scale("#chart", True)
        band = self.boxes("#chart .band")
        for x in (step / 7 for step in range(-13, 35) if abs(math.tan(step / 7)) < 5):
            self.assertTrue(any(left - 0.01 <= across(x) <= right + 0.01
                                and top - 0.01 <= up(math.tan(x)) <= bottom + 0.01 < top + 10
                                for left, top, right, bottom in band), x)
        gaps = self.boxes("#chart .gap")
        self.assertEqual(len(gaps), 3)
        for gap, halves in zip(gaps, (-1, 1, 3)):
            self.assertAlmostEqual(gap[0], across(halves * math.pi / 2), delta=2)
        self.assertIn("3 shaded gaps", self.text("#plot-caption"))

    def test_no_line_crosses_a_pole_on_the_edge_of_a_column(self):
        self.open(mode="plot")
        self.assertLess(max(bottom - top for _, top, _, bottom in self.boxes("#chart .band")), 200)

    def test_a_spike_between_two_pixels_is_drawn(self):
        self.open(mode="plot", expression="exp(-10^12 * (x - 1/3)^2)", to="1",
                  **{"from": "0"})
        peak = min(top for _, top, _, _ in self.boxes("#chart .band"))
        self.assertLessEqual(peak, self.scale("#chart", True)(1) + 0.01)

    def test_an_error_marks_its_field_and_each_example_draws(self):
        self.open(mode="plot", expression="1/2x")
        self.assertIn("(1/2)*x or 1/(2*x)", self.error())
        self.type("expression", "x")
        self.type("to", "-10")
        self.assertEqual(self.names("[aria-invalid]"), ["from", "to"])
        for index in range(len(self.all("#plot-examples button"))):
            self.click(f"#plot-examples button:nth-child({index + 1})")
            self.assertGreater(len(self.boxes("#chart .band")), 30)

    def test_a_family_has_each_allowed_value_and_marks_the_symbol(self):
        self.open(mode="3jm", j1=20, j2=15, j3=12, m1=3, m2=-5, m3=2)
        self.assertEqual(self.all("#families svg"), [])
        self.click("#family")
        self.assertIn("family=on", self.driver.current_url)
        titles = [title.get_property("textContent") for title in self.all("#families .dot title")]
        values = [(name, float(place), float(value))
                  for name, place, value in (re.split(" = |: ", title) for title in titles)]
        # Both families are normalised.
        self.assertAlmostEqual(sum((2 * j + 1) * value**2 for name, j, value in values if name == "j3"), 1)
        self.assertAlmostEqual(sum(41 * value**2 for name, _, value in values if name == "m2"), 1)
        chosen = [title.get_property("textContent") for title in self.all("#families .chosen title")]
        self.assertEqual([float(title.split(": ")[1]) for title in chosen],
                         [float(self.text("#decimal"))] * 2)

    def test_formulas_work_as_on_the_command_line(self):
        self.open(mode="functions")
        for expression, answer in [("cos(60°)", "0.5"), ("x = 0.5 +/- 0.1; x (1 - x)", "0.25"),
                                   ("integrate(1/x, x, 1, 2)", "0.6931471805599453094172321214581765680755")]:
            self.type("expression", expression)
            self.assertEqual(self.text("#answer")[:42], answer)
