"""The manual's site, opened from disk."""

import re
import unittest
from urllib.parse import unquote, urlsplit

from browser import ROOT, BrowserTest

MANUAL = ROOT / "build" / "docs"


class LinkTest(unittest.TestCase):
    def test_each_link_has_its_target_and_nothing_is_loaded_from_outside(self):
        pages = {page: page.read_text(encoding="utf-8") for page in MANUAL.rglob("*.html")
                 if page.name != "404.html" and page.parent.name != "web"}
        self.assertGreater(len(pages), 40)
        faults = []
        for page, html in pages.items():
            for tag, address in re.findall(r'<(\w+) [^>]*?\b(?:href|src)="([^"]*)"', html):
                scheme, _, path, _, anchor = urlsplit(address)
                target = (page.parent / unquote(path)).resolve() if path else page
                if scheme:
                    found = tag == "a"
                else:
                    found = target.exists() and (not anchor or target not in pages
                                                 or f'id="{anchor}"' in pages[target])
                faults += [] if found else [f"{page.relative_to(MANUAL)}: {address}"]
        self.assertEqual(faults, [])


class ManualTest(BrowserTest):
    def visit(self, page):
        self.load((MANUAL / page).as_uri())

    def test_the_search_finds_a_function(self):
        self.visit("reference/decimal.html")
        self.one("input[name=query]").send_keys("pochhammer")
        self.wait(lambda: self.all(".md-search-result a[href*='special.html'][href$='#pochhammer']"))

    def test_the_calculator_runs_inside(self):
        self.visit("try.html")
        self.driver.switch_to.frame(self.one("iframe"))
        self.settle()
        self.assertEqual(self.text("#answer"), "3.4212")

    def test_it_fits_a_phone(self):
        self.emulate(320, 640)
        for page in ["index.html", "functions.html", "reference/elementary.html", "reference/wigner3j.html"]:
            self.visit(page)
            overflow = self.driver.execute_script(
                "const page = document.documentElement; return page.scrollWidth - page.clientWidth")
            self.assertEqual(overflow, 0, page)
