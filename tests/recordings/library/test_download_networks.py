"""Downloads on networks that get in the way. Every host and proxy here is on loopback."""

import os
import select
import socket
import socketserver
import ssl
import subprocess
import sys
import threading
from contextlib import suppress
from pathlib import Path

import pytest
import trustme

from game.recordings.library.download import Download, Patience
from game.recordings.library.physionet import cache_folder, is_here

LOOPBACK = "127.0.0.1"


@pytest.fixture
def mirror(serve, made_up_site, monkeypatch):
    for name in ("WAVEMARK_DATA", "REQUESTS_CA_BUNDLE", "CURL_CA_BUNDLE", "SSL_CERT_FILE"):
        monkeypatch.delenv(name, raising=False)
    return serve(made_up_site())


@pytest.fixture
def listen():
    """Starts a server that hands each connection to a function, and returns its address."""
    servers, closing = [], threading.Event()

    def start(talk):
        def handle(connection, *_):
            with suppress(OSError):
                talk(connection, closing)

        servers.append(server := socketserver.ThreadingTCPServer((LOOPBACK, 0), handle))
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        return f"{LOOPBACK}:{server.server_address[1]}"

    yield start
    closing.set()
    for server in servers:
        server.shutdown()
        server.server_close()


@pytest.fixture
def use_proxy(monkeypatch):
    def use(address):
        for name in [name for name in os.environ if name.lower().endswith("_proxy")]:
            monkeypatch.delenv(name)
        for scheme in ("http", "https"):
            monkeypatch.setenv(f"{scheme}_proxy", f"http://{address}")

    return use


def fetched(url, timeout_s=5):
    download = Download(["ludb/1", "ludb/2"], [url], Patience(timeout_s, (0, 0)))
    download.start()
    assert download.wait(30)
    return download


def answering(status, asked):
    def talk(connection, _):
        asked.append(connection.recv(4096))
        connection.sendall(f"HTTP/1.1 {status} No\r\nContent-Length: 0\r\n\r\n".encode())

    return talk


def signed_by(authority, mirror, *, is_proxy):
    """Serves the mirror over TLS, as a host or as a proxy that signs in the host's name."""
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    authority.issue_cert(LOOPBACK).configure_cert(context)

    def talk(connection, _):
        if is_proxy:
            while not connection.recv(4096).endswith(b"\r\n"):
                pass
            connection.sendall(b"HTTP/1.1 200 OK\r\n\r\n")
        with (
            context.wrap_socket(connection, server_side=True) as client,
            socket.create_connection((LOOPBACK, mirror.server_port)) as host,
        ):
            host.sendall(client.recv(4096))
            while piece := host.recv(65536):
                client.sendall(piece)
            # Closing first could lose the end of the answer.
            select.select([client], [], [], 5)

    return talk


@pytest.mark.parametrize("is_proxy", [False, True])
def test_a_certificate_counts_once_the_system_trusts_it(
    mirror, listen, use_proxy, monkeypatch, tmp_path, is_proxy
):
    campus = trustme.CA()
    address = listen(signed_by(campus, mirror, is_proxy=is_proxy))
    if is_proxy:
        use_proxy(address)
    url = mirror.url.replace("http", "https") if is_proxy else f"https://{address}"
    (problem,) = fetched(url).problems
    assert problem.startswith("This computer does not trust the certificate of 127.0.0.1")
    assert mirror.asked == []
    if sys.platform == "linux":
        # This moves the system's store, of which requests by itself takes no notice.
        campus.cert_pem.write_to_path(tmp_path / "store.pem")
        monkeypatch.setenv("SSL_CERT_FILE", str(tmp_path / "store.pem"))
        assert fetched(url).state == "done"


def test_a_403_is_called_a_refusal_and_the_rest_is_fetched(mirror):
    mirror.faults["1.dat"] = [403] * 9
    (problem,) = fetched(mirror.url).problems
    assert "refused to send ludb/1.0.1/data/1.dat (error 403)" in problem
    assert (mirror.asked.count("1.dat"), is_here("ludb/2")) == (1, True)


@pytest.mark.parametrize(
    ("scheme", "status", "words", "tries"),
    [
        ("https", 403, "proxy blocks 127.0.0.1", 1),
        ("https", 407, "proxy wants a name and password", 1),
        ("http", 407, "proxy wants a name and password", 1),
        ("https", 502, "cannot be reached. Check the connection", 3),
    ],
)
def test_a_proxys_answer_is_told(mirror, listen, use_proxy, scheme, status, words, tries):
    asked = []
    use_proxy(listen(answering(status, asked)))
    (problem,) = fetched(mirror.url.replace("http", scheme)).problems
    assert words in problem
    assert (len(asked), mirror.asked) == (tries, [])


def test_a_proxy_that_is_gone_is_blamed(mirror, use_proxy):
    with socket.socket() as silent:
        silent.bind((LOOPBACK, 0))
        use_proxy(f"{LOOPBACK}:{silent.getsockname()[1]}")
        (problem,) = fetched(mirror.url).problems
    assert problem.startswith("The proxy on the way to 127.0.0.1")


@pytest.mark.parametrize(
    ("head", "drop"),
    [
        (b"Padding: ", b"x"),
        (b"Content-Length: 999999\r\n\r\n", b"x"),
        (b"Transfer-Encoding: chunked\r\n\r\n", b"1\r\nx\r\n"),
    ],
    ids=["headers", "body", "chunks"],
)
def test_a_server_that_trickles_is_given_up(mirror, listen, head, drop):
    def trickle(connection, closing):
        connection.recv(4096)
        connection.sendall(b"HTTP/1.1 200 OK\r\n" + head)
        while not closing.wait(0.02):
            connection.sendall(drop)

    (problem,) = fetched(f"http://{listen(trickle)}", timeout_s=0.4).problems
    assert "too slowly" in problem


def test_what_a_killed_download_left_is_removed(mirror):
    (folder := cache_folder() / "ludb/1.0.1/data").mkdir(parents=True)
    for name, time_s in ((".killed.part", 1e9), (".being-written.part", 4e9)):
        (folder / name).touch()
        os.utime(folder / name, (time_s, time_s))
    assert fetched(mirror.url).state == "done"
    assert [part.name for part in cache_folder().rglob("*.part")] == [".being-written.part"]


def test_quitting_while_a_file_is_written_leaves_no_part(mirror):
    script = """
import os, pathlib, sys, threading, time
from game.recordings.library.download import Download
writing = threading.Event()
os.fsync = lambda _: (writing.set(), time.sleep(0.5))
Download(["ludb/1"], [pathlib.Path(sys.argv[1])]).start()
assert writing.wait(30)
"""
    root = Path(__file__).parents[3]
    subprocess.run([sys.executable, "-c", script, mirror.folder], cwd=root, check=True)
    assert [path.name for path in cache_folder().rglob("*") if path.is_file()] == ["1.ii"]
