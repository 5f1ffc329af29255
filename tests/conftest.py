import hashlib
import os
import socket
import tempfile
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import pytest
from hypothesis import settings

from game.content import load_level
from game.play.run import LevelRun
from game.ui.game_app import GameApp
from game.ui.levels.level_flow import LevelFlow
from game.ui.menu import MenuScene
from tools.driver import Driver

LOOPBACK = "127.0.0.1"

settings.register_profile("quick", derandomize=True, max_examples=60, deadline=None, database=None)
settings.load_profile("quick")


def pytest_addoption(parser):
    parser.addoption(
        "--thorough", action="store_true", help="try every seed and record, not a fifth"
    )


def pytest_configure(config):
    os.environ["SDL_VIDEODRIVER"] = "dummy"
    scratch = tempfile.TemporaryDirectory()
    config.add_cleanup(scratch.cleanup)
    # Matplotlib would otherwise keep its font cache in the user's home.
    os.environ["MPLCONFIGDIR"] = scratch.name
    if data := os.environ.get("WAVEMARK_DATA"):
        os.environ["WAVEMARK_DATA"] = str(Path(data).resolve())


@pytest.fixture(autouse=True)
def _sealed(monkeypatch, tmp_path):
    connect, look_up = socket.socket.connect, socket.getaddrinfo

    def loopback(host):
        assert host == LOOPBACK, "A test tried to use the network."
        return host

    monkeypatch.setattr(
        socket.socket, "connect", lambda s, to: connect(s, (loopback(to[0]), to[1]))
    )
    monkeypatch.setattr(
        socket, "getaddrinfo", lambda host, *a, **k: look_up(loopback(host), *a, **k)
    )
    # A proxy on loopback would be a way out.
    monkeypatch.setenv("no_proxy", "*")
    monkeypatch.setenv("WAVEMARK_HOME", str(tmp_path / "home"))


@pytest.fixture
def stride(pytestconfig):
    """A long sweep takes every so-manyth case."""
    return 1 if pytestconfig.getoption("thorough") else 5


@pytest.fixture
def physionet():
    folder = Path(os.environ.get("WAVEMARK_DATA") or "absent")
    if not (folder / "ludb").is_dir():
        pytest.skip("needs real recordings: set WAVEMARK_DATA to a folder laid out like PhysioNet")
    return folder


class Mirror(ThreadingHTTPServer):
    """A folder served on loopback. `faults` has the fate of the next requests for a file name."""

    def __init__(self, folder):
        super().__init__((LOOPBACK, 0), _MirrorHandler)
        self.folder, self.faults, self.asked = folder, {}, []
        self.url = f"http://{LOOPBACK}:{self.server_port}"
        self.is_stalling, self.closing = threading.Event(), threading.Event()

    def server_bind(self):
        # HTTPServer's own would look up this computer's name.
        self.socket.bind(self.server_address)
        self.server_port = self.socket.getsockname()[1]

    def handle_error(self, request, client_address):
        """A client that hangs up is part of the tests."""


class _MirrorHandler(BaseHTTPRequestHandler):
    def do_GET(self):
        mirror, file = self.server, self.server.folder / self.path.lstrip("/")
        mirror.asked.append(file.name)
        fault = mirror.faults[file.name].pop(0) if mirror.faults.get(file.name) else None
        if isinstance(fault, int) or not file.is_file():
            self.send_error(fault or 404)
            return
        content = b"<html>Log in</html>" if fault == "corrupt" else file.read_bytes()
        if fault != "silence":
            self.send_response(200)
            self.send_header("Content-Length", str(len(content)))
            self.end_headers()
            self.wfile.write(content[: len(content) // 2] if fault in ("cut", "stall") else content)
        if fault in ("stall", "silence"):
            mirror.is_stalling.set()
            mirror.closing.wait(20)

    def log_message(self, *args):
        """Quietly."""


@pytest.fixture
def serve():
    mirrors = []

    def start(folder):
        mirrors.append(Mirror(folder))
        threading.Thread(target=mirrors[-1].serve_forever, args=(0.01,), daemon=True).start()
        return mirrors[-1]

    yield start
    for mirror in mirrors:
        mirror.closing.set()
        mirror.shutdown()
        mirror.server_close()


@pytest.fixture
def made_up_site(tmp_path):
    """Writes a folder laid out like PhysioNet, whose LUDB records 1 and 2 are made-up bytes."""

    def write(name="site", salt=b""):
        root = tmp_path / name / "ludb" / "1.0.1"
        (root / "data").mkdir(parents=True, exist_ok=True)
        lines = []
        for file in (f"data/{n}.{ending}" for n in (1, 2) for ending in ("hea", "dat", "ii")):
            content = (file.encode() + salt) * 4000
            (root / file).write_bytes(content)
            lines.append(f"{hashlib.sha256(content).hexdigest()} {file}\n")
        (root / "SHA256SUMS.txt").write_text("".join(lines))
        return tmp_path / name

    return write


@pytest.fixture
def level_file(tmp_path):
    def write(content, encoding="utf-8"):
        path = tmp_path / "level.yaml"
        path.write_bytes(content.encode(encoding))
        return path

    return write


@pytest.fixture
def level_of(level_file):
    def build(*rounds):
        listed = "".join(f"  - {{{settings}}}\n" for settings in rounds)
        return load_level(level_file(f"title: Test\nrounds:\n{listed}"))

    return build


@pytest.fixture
def task_of(level_of):
    return lambda settings, seed=0: LevelRun(level_of(settings), seed).prepare(0).tasks[0]


@pytest.fixture
def game(monkeypatch, tmp_path):
    """Opens the game at the menu, or in a level, and returns its player."""
    # A stray click must not save into the checkout or the user's folders.
    monkeypatch.chdir(tmp_path)
    for name in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(name, str(tmp_path))
    apps = []

    def open_game(source=None, seed=1, size=(1280, 800)):
        app = GameApp(size)
        apps.append(app)
        app.push(MenuScene(app))
        if source:
            LevelFlow(app, source, seed).start()
        driver = Driver(app)
        driver.settle()
        return driver

    yield open_game
    for app in apps:
        app.close()
