"""Tries the built page in headless Firefox, from disk.

Debian has no geckodriver, so this speaks Firefox's own protocol, Marionette: a length, a colon, and JSON.
"""

import json
import socket
import subprocess
import tempfile
import time
import unittest
from contextlib import ExitStack
from pathlib import Path
from typing import Any, Callable
from urllib.parse import urlencode

PAGE = Path(__file__).resolve().parents[2] / "build" / "web" / "index.html"
PATIENCE_SECONDS = 120


def until(condition: Callable[[], Any]) -> Any:
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not (result := condition()):
        if time.monotonic() > deadline:
            raise TimeoutError("Firefox did not get there")
        time.sleep(0.05)
    return result


class Firefox:
    def __init__(self, stack: ExitStack) -> None:
        profile = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        # Port 0 lets it choose a free one. The page must do without the network, and so must the browser.
        (profile / "user.js").write_text('user_pref("marionette.port", 0);\n'
                                         'user_pref("network.dns.disabled", true);\n'
                                         'user_pref("network.proxy.type", 0);\n')
        process = stack.enter_context(subprocess.Popen(
            ["firefox-esr", "--headless", "--marionette", "--no-remote", "--profile", str(profile)],
            stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL))
        stack.callback(process.terminate)
        chosen = profile / "MarionetteActivePort"
        port = int(until(lambda: chosen.exists() and chosen.read_text()))
        connection = stack.enter_context(socket.create_connection(("127.0.0.1", port), PATIENCE_SECONDS))
        self.stream = stack.enter_context(connection.makefile("rwb"))
        self.receive()
        self.version = self.ask("NewSession")["capabilities"]["browserVersion"]

    def receive(self) -> Any:
        length = b""
        while (byte := self.stream.read(1)) not in (b":", b""):
            length += byte
        return json.loads(self.stream.read(int(length)))

    def ask(self, command: str, **parameters: Any) -> Any:
        message = json.dumps([0, 1, f"WebDriver:{command}", parameters]).encode()
        self.stream.write(b"%d:%s" % (len(message), message))
        self.stream.flush()
        _, _, error, result = self.receive()
        if error:
            raise RuntimeError(error)
        return result

    def read(self, selector: str, expression: str = "textContent") -> Any:
        script = f"return document.querySelector(arguments[0])?.{expression}"
        return self.ask("ExecuteScript", script=script, args=[selector])["value"]

    def start(self, **state: str) -> None:
        self.ask("Navigate", url="about:blank")
        self.ask("Navigate", url=f"{PAGE.as_uri()}#{urlencode(state)}")

    def open(self, **state: str) -> None:
        self.start(**state)
        until(lambda: self.read("main[data-state=idle]"))


class FirefoxTest(unittest.TestCase):
    browser: Firefox

    @classmethod
    def setUpClass(cls) -> None:
        stack = ExitStack()
        cls.addClassCleanup(stack.close)
        cls.browser = Firefox(stack)
        print("Firefox", cls.browser.version)

    def test_a_symbol_is_typeset_and_its_family_drawn(self) -> None:
        self.browser.open(mode="6j", family="on", digits="5", **{f"j{index}": "1" for index in range(1, 7)})
        self.assertEqual(self.browser.read("#decimal"), "0.16667")
        self.assertGreater(self.browser.read("#typeset mfrac", "getBoundingClientRect().height"), 30)
        self.assertEqual(self.browser.read("#families svg", "querySelectorAll('.dot').length"), 3)

    def test_expressions_and_their_errors(self) -> None:
        self.browser.open(mode="functions", expression="4 integrate(1/(1 + x²), x, 0, 1)", digits="20")
        self.assertEqual(self.browser.read("#answer"), "3.1415926535897932385")
        self.browser.open(mode="functions", expression="tan(90°)")
        self.assertIn("is a pole", self.browser.read("#functions-error"))
        self.browser.open(mode="functions", expression="abs(" * 199 + "7" + ")" * 199)
        self.assertEqual(self.browser.read("#answer"), "7")

    def test_a_plot_has_its_band_and_its_gaps(self) -> None:
        self.browser.open(mode="plot")
        self.assertGreater(self.browser.read("#chart .band", "getBBox().width"), 200)
        self.assertIn("4 shaded gaps", self.browser.read("#plot-caption"))

    def test_long_work_can_be_cancelled(self) -> None:
        self.browser.start(mode="functions", expression="factor((2^521 - 1)*(2^607 - 1))")
        until(lambda: self.browser.read("#activity:not([hidden])"))
        self.browser.read("#cancel", "click()")
        self.assertIn("Cancelled", self.browser.read("#activity-text"))


if __name__ == "__main__":
    unittest.main()
