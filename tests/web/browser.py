"""Drives the built page in headless Chromium, as a visitor would."""

import shutil
import tempfile
import unittest
from pathlib import Path
from urllib.parse import urlencode

from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.ui import WebDriverWait

ROOT = Path(__file__).resolve().parents[2]
SITE = ROOT / "build" / "web"
PATIENCE_SECONDS = 30
FLAGS = [
    "--headless",
    "--disable-gpu",
    "--disable-dev-shm-usage",
    "--no-sandbox",  # it does not start as root, which CI often is
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",  # the page must do without the network
]


class BrowserTest(unittest.TestCase):
    """The tests of a class share one browser. Each fails if the page logs an error."""

    flags = []

    @classmethod
    def setUpClass(cls):
        cls.downloads = Path(tempfile.mkdtemp())
        cls.addClassCleanup(shutil.rmtree, cls.downloads)
        options = webdriver.ChromeOptions()
        for flag in FLAGS + cls.flags:
            options.add_argument(flag)
        options.add_experimental_option("prefs", {"download.default_directory": str(cls.downloads)})
        options.set_capability("goog:loggingPrefs", {"browser": "SEVERE"})
        cls.driver = webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)
        cls.addClassCleanup(cls.driver.quit)

    def setUp(self):
        self.emulate(1100, 800)

    def tearDown(self):
        self.assertEqual(self.driver.get_log("browser"), [])

    def emulate(self, width, height, scheme="light"):
        metrics = {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": False}
        self.driver.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", metrics)
        features = [{"name": "prefers-color-scheme", "value": scheme}]
        self.driver.execute_cdp_cmd("Emulation.setEmulatedMedia", {"features": features})

    def load(self, address):
        """Loads afresh, which a change of the fragment alone would not."""
        self.driver.get("about:blank")
        self.driver.get(address)

    def start(self, **state):
        self.load(f"{(SITE / 'index.html').as_uri()}#{urlencode(state)}")

    def open(self, **state):
        self.start(**state)
        self.settle()

    def follow(self, **state):
        """Changes the address of the open page."""
        self.driver.execute_async_script(
            "const [fragment, done] = arguments; onhashchange = () => done(); location.hash = fragment",
            urlencode(state))
        self.settle()

    def wait(self, condition):
        return WebDriverWait(self.driver, PATIENCE_SECONDS, poll_frequency=0.02).until(lambda _: condition())

    def settle(self):
        self.wait(lambda: self.all("main[data-state=idle]"))

    def one(self, selector):
        return self.driver.find_element(By.CSS_SELECTOR, selector)

    def all(self, selector):
        return self.driver.find_elements(By.CSS_SELECTOR, selector)

    def text(self, selector):
        """What is visible."""
        return self.one(selector).text

    def names(self, selector, attribute="name"):
        return [element.get_dom_attribute(attribute) for element in self.all(selector)]

    def field(self, name):
        return self.one(f"form:not([hidden]) [name={name}]")

    def value(self, name):
        return self.field(name).get_property("value")

    def error(self):
        return self.text("form:not([hidden]) .error")

    def type(self, name, text):
        self.field(name).send_keys(Keys.CONTROL, "a", Keys.NULL, text or Keys.DELETE)
        self.settle()

    def click(self, selector):
        self.one(selector).click()
        self.settle()

    def copied(self, selector):
        """Presses a copy button, and reads the clipboard."""
        self.driver.execute_cdp_cmd("Browser.grantPermissions",
                                    {"permissions": ["clipboardReadWrite", "clipboardSanitizedWrite"]})
        self.one(selector).click()
        self.wait(lambda: self.text(selector) == "Copied")
        return self.driver.execute_script("return navigator.clipboard.readText()")
