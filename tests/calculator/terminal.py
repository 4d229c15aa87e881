"""Types at the calculator's prompt through a pseudo-terminal.

    terminal.py PROGRAM
"""

import os
import pty
import re
import select
import subprocess
import sys
import tempfile
import termios
import time
import unittest
from pathlib import Path

PATIENCE_SECONDS = 60
CONTROL_C, CONTROL_D, UP, LEFT = "\x03", "\x04", "\x1b[A", "\x1b[D"
LONG_CALL = "factor((2^521 - 1)*(2^607 - 1))"


class Terminal:
    """The program, with a pseudo-terminal as its controlling terminal."""

    def __init__(self, program: str, history: Path, *arguments: str) -> None:
        environment = {"TERM": "xterm", "LANG": "C", "TRUEDIGITS_HISTORY": str(history)}
        self.pid, self.port = pty.fork()
        if self.pid == 0:
            os.execve(program, [program, *arguments], environment)
        self.unread = ""
        self.read_to("> ")

    def read_to(self, pattern: str) -> str:
        deadline = time.monotonic() + PATIENCE_SECONDS
        while not (found := re.search(pattern, self.unread)):
            if not select.select([self.port], [], [], max(deadline - time.monotonic(), 0))[0]:
                raise AssertionError(f"{pattern!r} did not come; the screen has {self.unread!r}")
            self.unread += os.read(self.port, 65536).decode(errors="replace").replace("\r\n", "\n")
        text, self.unread = self.unread[:found.end()], self.unread[found.end():]
        return text

    def press(self, keys: str) -> None:
        os.write(self.port, keys.encode())

    def type(self, keys: str) -> None:
        """Waits until the editor has taken the terminal over."""
        deadline = time.monotonic() + PATIENCE_SECONDS
        while termios.tcgetattr(self.port)[3] & termios.ICANON and time.monotonic() < deadline:
            time.sleep(0.002)
        self.press(keys)

    def ask(self, keys: str) -> str:
        """What stands between the typed line and the next prompt."""
        self.type(keys + "\n")
        self.read_to("\n")
        return self.read_to(r"(?m)^> ")[:-2].split("\x1b[K")[-1].strip()

    def leave(self, keys: str) -> int:
        self.type(keys)
        status = os.waitpid(self.pid, 0)[1]
        self.pid = 0
        return os.waitstatus_to_exitcode(status)

    def close(self) -> None:
        os.close(self.port)  # the hang-up ends the program
        if self.pid != 0:
            os.waitpid(self.pid, 0)


class PromptTest(unittest.TestCase):
    program = ""

    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.history = Path(folder.name) / "history"

    def start(self, *arguments: str) -> Terminal:
        terminal = Terminal(self.program, self.history, *arguments)
        self.addCleanup(terminal.close)
        return terminal

    def test_lines_share_their_variables_and_survive_an_error(self) -> None:
        terminal = self.start("-d", "5")
        self.assertEqual(terminal.ask("r = 2 # metres"), "2")
        self.assertEqual(terminal.ask("π r²"), "12.566")
        self.assertIn("division by zero\nr = 1/0\n     ^", terminal.ask("r = 1/0"))
        self.assertEqual(terminal.ask("ans/pi + r"), "6")
        self.assertEqual(terminal.leave(CONTROL_D), 0)

    def test_a_line_can_be_edited_and_recalled_in_a_later_run(self) -> None:
        terminal = self.start()
        self.assertEqual(terminal.ask(f"6 * 7{LEFT}1"), "102")
        self.assertEqual(terminal.ask(f"{UP}0"), "1020")
        self.assertEqual(terminal.leave("quit\n"), 0)
        self.assertEqual(self.start().ask(UP + UP), "102")

    def test_tab_completes_functions_and_variables(self) -> None:
        terminal = self.start()
        self.assertEqual(terminal.ask("velocity = 2nextP\t10)"), "22")
        self.assertEqual(terminal.ask("1+velo\t"), "23")
        self.assertIn("digamma(x): the derivative of", terminal.ask("help digam\t"))

    def test_control_c_ends_the_calculation_and_not_the_program(self) -> None:
        terminal = self.start()
        terminal.ask("x = 7")
        for line, progress in [(LONG_CALL, "factor"), ("sum(zeta(k + 1/3), k, 1, 10^6)", r"\d+%")]:
            terminal.type(f"x = {line}\n")
            terminal.read_to(rf"\d+ s: {progress}.*Ctrl-C stops it")
            terminal.press(CONTROL_C)
            terminal.read_to("stopped\n> ")
            self.assertEqual(terminal.ask("x + ans - 7"), "7")

    def test_control_c_at_the_prompt_drops_the_line(self) -> None:
        terminal = self.start()
        terminal.type("12345")
        terminal.read_to("12345")
        time.sleep(0.2)  # until the editor waits for a key again
        terminal.press(CONTROL_C)
        terminal.read_to("\n> ")
        self.assertEqual(terminal.ask("6"), "6")

    def test_a_long_answer_arrives_whole(self) -> None:
        self.assertEqual(self.start().ask("10^99999 - 1"), "9" * 99999)

    def test_a_pipe_gets_no_prompt_and_no_history(self) -> None:
        result = subprocess.run([self.program], input="1 + 1\n", capture_output=True, encoding="utf-8",
                                env={"TRUEDIGITS_HISTORY": str(self.history)}, check=True)
        self.assertEqual((result.stdout, result.stderr, self.history.exists()), ("2\n", "", False))


if __name__ == "__main__":
    PromptTest.program = sys.argv.pop(1)
    unittest.main()
