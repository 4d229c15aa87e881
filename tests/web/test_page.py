"""The page, opened from disk unless a test says otherwise."""

import csv
import decimal
import functools
import gzip
import http.server
import re
import threading
import unittest
from fractions import Fraction

from selenium.webdriver.common.keys import Keys

from browser import ROOT, SITE, BrowserTest

SIX_J = "6\n1 2 -3 -1 5 6\n4 -5 3 -4 -2 -6\n"
MARKUP = "<img src=x id=injected>"
PRESETS = ["6j", "9j", "12j-1", "12j-2", "15j-1", "15j-2", "15j-3", "15j-4", "15j-5"]


def known_symbols():
    """Sign times square, by name and values of 2j+1."""
    with open(ROOT / "tests" / "wigner" / "known_3nj.tsv", encoding="utf-8") as table:
        rows = [line.split("\t") for line in table if not line.startswith("#")]
    known = {(name, values): Fraction(square) for name, _, values, square in rows}
    for (name, values), square in list(known.items()):
        if name == "java-12j-2":  # it differs from the books by (-1)^(j2 + j8 + j11)
            triad = sum(int(values.split()[index - 1]) - 1 for index in (2, 8, 11)) // 2
            known["12j-2", values] = (-1) ** triad * square
    # The page's two examples with m, from SymPy's wigner_3j and clebsch_gordan.
    known["3jm", "5 4 6 3 2 -2"] = Fraction(1, 210)
    known["cg", "4 2 3 1 6 2"] = Fraction(3, 5)
    return known


def signed_square(exact):
    sign, coefficient, radicand = re.fullmatch(r"(-?)([\d/]*)\*?(?:sqrt\((\d+)\))?", exact).groups()
    return (-1 if sign else 1) * Fraction(coefficient or 1) ** 2 * int(radicand or 1)


def signed_root(square, digits):
    with decimal.localcontext(prec=digits + 20):
        root = (decimal.Decimal(abs(square.numerator)) / square.denominator).sqrt()
    return decimal.Context(prec=digits).multiply(root, -1 if square < 0 else 1)


def dimensions(js):
    return " ".join(str(2 * Fraction(j) + 1) for j in js)


class PageTest(BrowserTest):
    def cells(self):
        return self.driver.execute_script(
            "return [...document.querySelectorAll('#cells input')].map((cell) => cell.value)")

    def downloaded_rows(self):
        path = self.downloads / "wigner.csv"
        self.one("#download").click()
        self.wait(lambda: path.exists() and path.stat().st_size > 0)
        with open(path, newline="", encoding="utf-8") as file:
            rows = list(csv.DictReader(file))
        path.unlink()
        return rows

    def cancel(self):
        self.wait(self.one("#cancel").is_displayed)
        self.one("#cancel").click()
        self.assertIn("Cancelled", self.text("#activity"))

    def worker_count(self):
        targets = self.driver.execute_cdp_cmd("Target.getTargets", {})["targetInfos"]
        return sum(target["type"] == "worker" for target in targets)

    def test_each_preset_has_its_known_value_and_its_graph(self):
        known = known_symbols()
        self.open()
        self.assertEqual(self.names("#modes button", "data-mode"), ["3jm", "cg", *PRESETS, "free"])
        for name in ["3jm", "cg", *PRESETS]:
            with self.subTest(name):
                self.click(f"[data-mode='{name}']")
                cells = self.cells()
                square = known[name, dimensions(cells)]
                self.assertEqual(signed_square(self.copied("#copy-exact button")), square)
                self.assertEqual(decimal.Decimal(self.text("#decimal")), signed_root(square, 20))
                edges = len(cells) if name in PRESETS else 3
                self.assertEqual(len(self.all("#symbol-graph .edge text")), edges)

    def test_the_result_follows_typing_and_is_typeset_and_copied(self):
        self.open(mode="3jm", j1=1, j2=1, j3=1, m1=0, m2=-1, m3=0)
        self.type("m3", "1.0")
        self.type("digits", "300")
        self.assertEqual(decimal.Decimal(self.text("#decimal")), signed_root(Fraction(-1, 6), 300))
        self.assertEqual(self.text("#typeset math > mo"), "−")
        self.assertEqual(self.text("#typeset mfrac > :first-child msqrt"), "6")
        self.assertEqual(self.text("#typeset mfrac > :last-child"), "6")
        self.assertEqual(self.copied("#copy-exact :last-child"), r"-\frac{1}{6}\sqrt{6}")

    def test_a_long_decimal_is_abridged_but_copied_whole(self):
        self.open(mode="cg", digits=30000)
        self.assertIn("digits …", self.text("#decimal"))
        self.assertEqual(self.copied("#copy-decimal button"), str(signed_root(Fraction(3, 5), 30000)))

    def test_a_selection_rule_is_named_and_marked(self):
        self.open(mode="6j", j1=1, j2=1, j3=1, j4=1, j5=1, j6=3)
        self.assertEqual(self.text("#decimal"), "0")
        self.assertIn("at most the sum of the other two", self.text("#rule"))
        self.assertEqual(self.names("input.broken"), ["j1", "j5", "j6"])
        self.assertEqual(self.names("#symbol-graph .broken", "data-name"), ["j1", "j5", "j6"])
        self.type("j6", "1")
        self.assertEqual((self.text("#rule"), self.all(".broken")), ("", []))
        self.follow(mode="6j", j1=1, j2=2, j3=2, j4=3, j5=2, j6=2)
        self.assertIn("although the usual selection rules hold", self.text("#rule"))

    def test_an_error_stands_beside_the_kept_input(self):
        self.open(mode="6j")
        for name, text, message in [("j2", "0.3", "not a multiple of 1/2"), ("j4", "-1", "is negative"),
                                    ("j5", "", "j5 needs a value"), ("j1", "200000", "maxWignerJ"),
                                    ("digits", "1e9", "whole number")]:
            with self.subTest(text):
                good = self.value(name)
                self.type(name, text)
                self.assertIn(message, self.error())
                self.assertEqual((self.names("[aria-invalid]"), self.value(name)), ([name], text))
                self.assertEqual(self.text("#symbol-result"), "")
                self.type(name, good)
                self.assertEqual((self.error(), self.text("#decimal")[:6]), ("", "0.0912"))

    def test_the_free_mode_starts_from_each_preset(self):
        known = known_symbols()
        self.open(mode="free")
        for name in PRESETS:
            with self.subTest(name):
                self.one(f"#preset :nth-child({PRESETS.index(name) + 1})").click()
                self.click("#load-preset")
                rows = [row.text for row in self.all("#rows td:nth-child(2)")]
                self.assertGreater(len(rows), 1)
                self.assertEqual([decimal.Decimal(cell.text) for cell in self.all("#rows td:last-child")],
                                 [signed_root(known[name, dimensions(row.split())], 20) for row in rows])

    def test_the_csv_has_every_line_and_keeps_text_as_text(self):
        bad = '=1+1 1 1 1 1 1\n'
        self.open(mode="free", digits=5, text=SIX_J + bad + "3 3 3 3 3 7\n" + "3 2 4 4 5 5\n" * 1000)
        self.assertIn("line 4", self.error())
        self.assertIn("1,002 lines, 1 with an error", self.text("#row-count"))
        failed, zero, *others = self.downloaded_rows()
        self.assertRegex(failed["note"], '^line 4: .*=1\\+1')
        self.assertEqual([name for name, cell in failed.items() if cell], ["line", "note"])
        self.assertEqual((zero["exact"], zero["note"][:17]), ('="0"', "each j of a triad"))
        self.assertEqual(len(others), 1000)
        self.assertEqual(",".join(others[-1].values()),
                         '1005,1,0.5,1.5,1.5,2,2,="-1/20*sqrt(10)",-0.15811,')

    def test_an_exact_value_too_long_for_a_formula_is_marked_as_text(self):
        self.open(mode="free", text=SIX_J + "401 401 401 401 401 401\n")
        self.assertRegex(self.downloaded_rows()[0]["exact"], r"^'[\d/]{256,}$")

    def test_the_12j_of_the_second_kind_has_the_sign_of_the_books(self):
        self.open(mode="12j-2", **{f"j{index}": 1 for index in range(1, 13)})
        self.assertEqual(self.copied("#copy-exact button"), "1/54")

    def test_a_table_stops_before_it_fills_the_page_memory(self):
        self.open(mode="free", digits=1_000_000, text=SIX_J + "3 3 3 3 3 3\n" * 120)
        self.assertIn("at most 100,000,000 characters", self.error())
        self.assertIn("100 of 120 lines", self.text("#row-count"))

    def test_a_bad_header_names_its_line(self):
        self.open(mode="free", text="6\n1 2 -3 -1 5 6\n4 -5 3\n")
        self.assertIn("line 3", self.error())
        self.assertEqual(self.text("#free-result"), "")

    def test_an_expression_shows_its_digits_and_its_interval(self):
        self.open(mode="functions")
        self.assertEqual(self.text("#answer"), "3.4212")
        self.assertEqual(self.text("#survivors"), "5 digits, within 2.5 units of the last")
        middle, radius = map(decimal.Decimal, self.text("#interval").split("±"))
        for end in ["1.22995", "1.23005"]:
            self.assertLessEqual(abs(decimal.Decimal(end).exp() - middle), radius)
        self.assertLess(radius, 0.0002)
        self.type("expression", "1.000 - 1.000")
        self.assertEqual(self.text("#survivors"), "No digit survives")
        self.type("expression", "1.5e-20")
        self.assertEqual(self.copied("#copy-answer :last-child"), r"1.5\times10^{-20}")
        self.type("expression", "1 + nope(2)")
        self.assertEqual(self.text("#functions-error mark"), "n")
        for example in self.all("#examples button"):
            example.click()
            self.settle()
            self.assertEqual(self.error(), "")

    def test_it_reads_numbers_as_scientists_write_them(self):
        self.open(mode="functions")
        for text, middle, radius in [("-123.4(56)", "-123.4", "5.6"),
                                     ("11659208.0(6.3)e-10", "11659208.0e-10", "6.3e-10"),
                                     ("(1.23 +/- 0.04)e5", "1.23e5", "4e3"),
                                     ("345 ± 2%", "345", "6.9"),
                                     ("6.644 657 3357 e-27", "6.6446573357e-27", "5e-38"),
                                     ("6.644\u2009657\u00a03357 e-27", "6.6446573357e-27", "5e-38"),
                                     ("6.67430×10⁻¹¹", "6.67430e-11", "5e-17")]:
            with self.subTest(text):
                self.follow(mode="functions", expression=text)
                self.assertEqual((self.error(), self.text("#notes")), ("", ""))
                shown = self.text("#interval") or self.text("#answer")
                our_middle, our_radius = (Fraction(part.strip()) for part in shown.split("±"))
                self.assertLessEqual(abs(our_middle - Fraction(middle)) + Fraction(radius), our_radius)
                self.assertLess(our_radius, Fraction(radius) * Fraction("1.02"))

    def test_a_jump_gives_the_interval_and_a_note(self):
        self.open(mode="functions", expression="floor(3.000)")
        middle, radius = map(decimal.Decimal, self.text("#answer").split("±"))
        self.assertTrue(middle - radius <= 2 and 3 <= middle + radius and radius <= 1, (middle, radius))
        self.assertEqual(self.text("#survivors"), "The value lies in this interval.")
        self.assertIn("floor lies across a jump", self.text("#notes"))
        self.type("expression", "0.20+-0.01")
        self.assertIn("for an uncertainty write +/-", self.text("#notes"))
        self.type("expression", "floor(3.500)")
        self.assertEqual((self.text("#answer"), self.text("#notes")), ("3", ""))

    def test_the_box_complex_goes_on_in_the_plane_and_is_shared(self):
        self.open(mode="functions", expression="sqrt(-4)")
        self.assertIn("the box Complex", self.error())
        self.one("#complex").click()
        self.wait(lambda: "complex=on" in self.driver.current_url and self.text("#answer") == "0+2i")
        self.open(mode="functions", expression="(2 + i)^2")
        self.assertEqual((self.text("#answer"), self.one("#complex").is_selected()), ("3+4i", False))
        self.open(mode="functions", expression="log(-1)", digits=5, complex="on")
        self.assertEqual(self.text("#answer"), "0+3.1416i")

    def test_more_effort_decides_more(self):
        self.open(mode="functions", expression="1 - tanh(3000)", digits=10, effort=100)
        self.assertIn("an Effort above 100 ", self.text("#notes"))
        self.type("effort", "many")
        self.assertIn("Effort must be a whole number", self.error())
        self.assertEqual(self.names("[aria-invalid]"), ["effort"])
        self.type("effort", "5000")
        expected = decimal.Context(prec=10).divide(2, decimal.Decimal(6000).exp() + 1)
        self.assertEqual((decimal.Decimal(self.text("#answer")), self.text("#notes")), (expected, ""))

    def test_the_kernels_are_right_with_32_bit_pointers(self):
        self.open(mode="functions")
        for digits in [15, 100, 2000]:
            context = decimal.Context(prec=digits)
            for name in ["exp", "ln", "log10", "sqrt"]:
                with self.subTest(name, digits=digits):
                    expected = str(getattr(context, name)(decimal.Decimal("1.23")))
                    self.follow(mode="functions", expression=f"{name}(1.23)", digits=digits)
                    self.assertEqual(self.text("#answer"), expected)

    def test_deep_nesting_works_up_to_its_limit(self):
        self.open(mode="functions", expression="abs(" * 90 + "7" + ")" * 90)
        self.assertEqual(self.text("#answer"), "7")
        self.follow(mode="functions", expression="(" * 5000)
        self.assertIn("200", self.error())

    def test_cancel_stops_a_table_and_keeps_the_rows_before(self):
        self.start(mode="free", text=SIX_J + "3 3 3 3 3 3\n" + "20001 20001 20001 20001 20001 20001\n" * 1000)
        self.wait(lambda: self.all("progress[value]"))
        self.cancel()
        self.wait(lambda: self.worker_count() == 0)
        self.assertIn("of 1,001 lines", self.text("#row-count"))
        self.assertEqual(self.downloaded_rows()[0]["exact"], '="1/6"')

    def test_a_long_symbol_shows_progress_and_escape_cancels_it(self):
        self.start(mode="15j-5", **{f"j{index}": 80 for index in range(1, 16)})
        self.wait(lambda: self.all("progress[value]"))
        self.field("j1").send_keys(Keys.ESCAPE)
        self.assertEqual((self.text("#cancel"), self.cells()), ("Run again", ["80"] * 15))
        self.one("#cancel").click()
        self.wait(lambda: self.text("#cancel") == "Cancel")
        self.click("[data-mode='6j']")
        self.assertEqual(self.text("#decimal")[:6], "0.0912")

    def test_cancel_stops_work_that_reports_no_progress(self):
        self.start(mode="functions", expression="exp(sqrt(2))", digits=10_000_000)
        self.wait(lambda: self.worker_count() == 1)
        self.cancel()
        self.wait(lambda: self.worker_count() == 0)
        self.assertEqual(self.value("expression"), "exp(sqrt(2))")
        self.type("digits", "5")
        self.assertEqual(self.text("#answer"), "4.1133")

    def test_a_shared_link_restores_the_input_and_the_result(self):
        for mode, name, text, result in [("6j", "j4", "1.0", "#decimal"),
                                         ("free", "text", SIX_J + "4 5 2 4 3 2 # a&b=c", "#rows"),
                                         ("functions", "expression", "1.0 + 2^3", "#answer")]:
            with self.subTest(mode):
                self.open(mode=mode)
                self.type(name, text)
                self.type("digits", "7")
                shown = self.text(result)
                self.load(self.driver.current_url)
                self.settle()
                self.assertNotEqual(shown, "")
                self.assertEqual((self.value(name), self.text(result)), (text, shown))

    def test_other_modes_and_presets_lose_no_input(self):
        self.open(mode="free", text=SIX_J + "# mine")
        self.click("#to-functions")
        self.click("#to-wigner")
        self.assertEqual(self.value("text"), SIX_J + "# mine")
        self.click("#load-preset")
        self.assertIn("9j", self.value("text"))
        self.driver.back()
        self.wait(lambda: self.value("text") == SIX_J + "# mine")

    def test_markup_is_only_text(self):
        tag = "<i>x</i>"
        for mode, name, text in [("6j", "j1", tag), ("functions", "expression", tag),
                                 ("free", "text", SIX_J + tag + " 1 1 1 1 1")]:
            with self.subTest(mode):
                self.open(mode=mode, **{name: text})
                self.assertIn(tag, self.error())
                self.type(name, text.replace("x", "y"))
                self.assertIn("<i>y</i>", self.error())
                self.assertEqual(self.all(".error i, #rows i"), [])
        self.open(mode=MARKUP, digits='">' + MARKUP)
        self.assertEqual((self.all("#injected"), self.value("digits")), ([], '">' + MARKUP))

    def test_the_keyboard_reaches_a_symbol_and_every_field_has_a_label(self):
        self.open()
        for key in [Keys.TAB * 4, Keys.ENTER, Keys.TAB * 12, "3"]:
            self.driver.switch_to.active_element.send_keys(key)
        self.settle()
        self.assertEqual(self.text("#symbol-title"), "Wigner 3jm symbol")
        self.assertEqual(self.cells()[0], "3")
        for mode in ["3jm", "free", "functions", "plot"]:
            self.follow(mode=mode)
            for field in self.all("form:not([hidden]) :is(input, select, textarea)"):
                self.assertNotEqual(field.accessible_name, "")

    def test_it_fits_a_phone_and_follows_the_colour_scheme(self):
        colours = set()
        self.open()
        for scheme, modes in [("light", ["15j-3", "cg"]), ("dark", ["free", "functions", "plot"])]:
            self.emulate(320, 640, scheme)
            for mode in modes:
                self.follow(mode=mode, digits=500)
                overflow = self.driver.execute_script(
                    "const page = document.documentElement; return page.scrollWidth - page.clientWidth")
                self.assertEqual(overflow, 0, mode)
            colours.add(self.one("body").value_of_css_property("background-color"))
        self.assertEqual(len(colours), 2)

    def test_it_works_from_a_server_and_asks_only_for_its_own_files(self):
        requested = set()

        class Handler(http.server.SimpleHTTPRequestHandler):
            def log_request(self, *_):
                requested.add(self.path)

        handler = functools.partial(Handler, directory=SITE)
        with http.server.ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
            threading.Thread(target=server.serve_forever, daemon=True).start()
            self.load(f"http://127.0.0.1:{server.server_port}/")
            self.settle()
            server.shutdown()
        self.assertEqual(self.text("#decimal")[:6], "0.0912")
        self.assertEqual(requested, {"/", "/style.css", "/calculator.js"})


class SmallMemoryTest(BrowserTest):
    flags = ["--js-flags=--wasm-max-mem-pages=272"]  # 17 MiB, just over what the engine starts with

    def test_running_out_of_memory_is_a_message(self):
        self.open(mode="functions", expression="sqrt(2)", digits=20_000_000)
        self.assertIn("out of memory", self.error())
        self.type("digits", "5")
        self.assertEqual(self.text("#answer"), "1.4142")


class DownloadTest(unittest.TestCase):
    def test_it_is_under_one_and_a_half_megabytes_gzipped(self):
        size = sum(len(gzip.compress(path.read_bytes())) for path in SITE.iterdir())
        self.assertTrue(0 < size < 1_500_000, size)
